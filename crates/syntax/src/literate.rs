//! Finds the parts of a literate file that are not code, by the rules of GHC's `unlit`.

use std::ops::Range;

use crate::preprocessor::is_directive;
use crate::{SyntaxError, SyntaxErrorKind};

const BEGIN: &str = "\\begin{code}";
const END: &str = "\\end{code}";

#[derive(Default)]
pub(crate) struct Literate {
    /// Prose, bird tracks and the lines that delimit code blocks. Preprocessor lines count as code.
    pub(crate) prose: Vec<Range<usize>>,
    pub(crate) errors: Vec<SyntaxError>,
}

pub(crate) fn read(text: &str) -> Literate {
    let mut literate = Literate::default();
    let (mut start, mut open_block, mut has_code, mut is_in_listing) = (0, None, false, false);
    for line in text.split_inclusive('\n') {
        let content = line.trim_start_matches('\u{feff}');
        let whole = start..start + line.trim_end_matches(['\r', '\n']).len();
        let mut prose = whole.clone();
        // A block opens on a line that holds nothing else, but closes only at the margin.
        if open_block.is_some() {
            match content.starts_with(END) {
                true => open_block = None,
                false => prose.end = start,
            }
        } else if content.starts_with('>') {
            has_code = true;
            prose.end = start + line.len() - content.len() + 1;
        } else if is_directive(content) {
            prose.end = start;
        } else {
            match content.trim() {
                BEGIN => (open_block, has_code) = (Some(whole), true),
                END => literate.error(
                    whole,
                    "this closes no block; `\\begin{code}` must stand alone on its line",
                ),
                words if opens_listing(words) => is_in_listing = true,
                words if words.starts_with("\\end{") => is_in_listing = false,
                words if words.starts_with("```") || words.starts_with("~~~") => {
                    is_in_listing = !is_in_listing;
                }
                words if words.starts_with("{-@") && !is_in_listing => {
                    let message = "this annotation is in the prose, so it has no effect";
                    literate.errors.push(SyntaxError::new(
                        whole,
                        SyntaxErrorKind::Ignored,
                        message,
                    ));
                }
                _ => {}
            }
        }
        literate.prose.extend((!prose.is_empty()).then_some(prose));
        start += line.len();
    }
    if let Some(opening) = open_block {
        literate.error(opening, "this block has no `\\end{code}` at the start of a line");
    } else if !has_code {
        literate.error(
            0..text.find(['\r', '\n']).unwrap_or(text.len()),
            "this literate file has no code; start each line of code with `>`, \
             or put it between `\\begin{code}` and `\\end{code}`",
        );
    }
    literate
}

/// Other environments, such as `spec`, show code without compiling it.
fn opens_listing(line: &str) -> bool {
    line.starts_with("\\begin{") && !line.starts_with("\\begin{document}")
}

impl Literate {
    fn error(&mut self, range: Range<usize>, message: &str) {
        self.errors.push(SyntaxError::new(range, SyntaxErrorKind::Code, message));
    }
}
