//! Finds the parts of a literate file that are not code.

use std::ops::Range;

/// Prose, bird tracks and the lines that delimit code blocks. Preprocessor lines count as code.
pub(crate) fn prose(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut start, mut is_code) = (Vec::new(), 0, false);
    for line in text.split_inclusive('\n') {
        let content = line.trim_start_matches('\u{feff}');
        let was_code = is_code;
        is_code = match is_code {
            true => !content.starts_with("\\end{code}"),
            false => content.starts_with("\\begin{code}"),
        };
        let length = match content.as_bytes() {
            _ if was_code && is_code => 0,
            [b'>', ..] => line.len() - content.len() + 1,
            [b'#', letter, ..] if letter.is_ascii_lowercase() => 0,
            _ => line.trim_end_matches(['\r', '\n']).len(),
        };
        if length > 0 {
            found.push(start..start + length);
        }
        start += line.len();
    }
    found
}
