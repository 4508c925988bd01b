//! The text that the preprocessor makes of a file. It is a second text, since the tree of the file
//! itself has to stay lossless, with a map that leads from its ranges back to the file's.

use std::ops::Range;

use rowan::{TextRange, TextSize};

use crate::tree::text_range;

/// The passes that led from the file to the text, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Origins(Vec<Pass>);

impl Origins {
    /// A range that ends inside an expansion takes in the whole use.
    pub fn to_source(&self, range: TextRange) -> TextRange {
        self.0.iter().rev().fold(range, |range, pass| pass.to_source(range))
    }

    pub fn to_expansion(&self, offset: TextSize) -> TextSize {
        self.0.iter().fold(offset, |offset, pass| pass.to_expansion(offset))
    }

    pub(crate) fn followed_by(mut self, later: Origins) -> Origins {
        self.0.extend(later.0);
        self
    }
}

/// The range of each replaced piece of a text, and that of what it became.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Pass(Vec<(TextRange, TextRange)>);

impl Pass {
    fn to_source(&self, range: TextRange) -> TextRange {
        let map = |offset: TextSize, is_end: bool| {
            let after = self.0.partition_point(|(_, made)| made.start() < offset);
            match self.0[..after].last() {
                None => offset,
                Some((used, made)) if offset >= made.end() => used.end() + (offset - made.end()),
                Some((used, _)) if is_end => used.end(),
                Some((used, _)) => used.start(),
            }
        };
        TextRange::new(map(range.start(), false), map(range.end(), true))
    }

    fn to_expansion(&self, offset: TextSize) -> TextSize {
        let after = self.0.partition_point(|(used, _)| used.start() < offset);
        match self.0[..after].last() {
            None => offset,
            Some((used, made)) if offset >= used.end() => made.end() + (offset - used.end()),
            Some((_, made)) => made.start(),
        }
    }
}

/// A range of a text, and what takes its place.
pub(crate) type Replacement = (Range<usize>, String);

/// The replacements are in order, and do not overlap.
pub(crate) fn replace(text: &str, replacements: &[Replacement]) -> (String, Origins) {
    let (mut result, mut origins, mut copied) = (String::new(), Vec::new(), 0);
    for (range, replacement) in replacements {
        result.push_str(&text[copied..range.start]);
        let start = result.len();
        result.push_str(replacement);
        origins.push((text_range(range.clone()), text_range(start..result.len())));
        copied = range.end;
    }
    (result + &text[copied..], Origins(vec![Pass(origins)]))
}

/// The text with spaces in these ranges, which hold whole characters. Offsets and lines stay.
pub(crate) fn blank(text: &str, ranges: impl IntoIterator<Item = Range<usize>>) -> String {
    let mut bytes = text.as_bytes().to_vec();
    for range in ranges {
        bytes[range].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
