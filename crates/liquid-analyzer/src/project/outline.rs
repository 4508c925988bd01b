//! The indented fields and sections of which .cabal and cabal.project files are made.

use std::iter::Peekable;

/// Sections nested deeper than this are read as if they were not indented further.
const DEPTH_LIMIT: usize = 64;

#[derive(Debug)]
pub(super) enum Entry<'a> {
    /// The name is in lower case.
    Field { name: String, value: String },
    /// The keyword is in lower case.
    Section { keyword: String, argument: &'a str, entries: Vec<Entry<'a>> },
}

struct Line<'a> {
    indent: usize,
    text: &'a str,
}

pub(super) fn parse(text: &str) -> Vec<Entry<'_>> {
    let lines = text.lines().filter_map(|line| {
        let text = line.trim();
        let is_content = !text.starts_with("--") && !matches!(text, "" | "{" | "}");
        is_content.then(|| Line { indent: line.len() - line.trim_start().len(), text })
    });
    entries(&mut lines.peekable(), 0, 0)
}

fn entries<'a>(
    lines: &mut Peekable<impl Iterator<Item = Line<'a>>>,
    least_indent: usize,
    depth: usize,
) -> Vec<Entry<'a>> {
    let mut found = Vec::new();
    while let Some(Line { indent, text }) = lines.next_if(|line| line.indent >= least_indent) {
        let text = text.trim_start_matches(['}', ' ']);
        let end = text.find(|it: char| !it.is_alphanumeric() && !"-_".contains(it));
        let (word, rest) = text.split_at(end.unwrap_or(text.len()));
        let word = word.to_ascii_lowercase();
        if let Some(value) = rest.trim_start().strip_prefix(':') {
            let mut value = value.trim().to_owned();
            while let Some(line) = lines.next_if(|line| line.indent > indent) {
                value.extend([" ", line.text]);
            }
            found.push(Entry::Field { name: word, value });
        } else if depth < DEPTH_LIMIT {
            let argument = rest.split("--").next().unwrap_or(rest).trim_end_matches(['{', ' ']);
            let entries = entries(lines, indent + 1, depth + 1);
            found.push(Entry::Section { keyword: word, argument: argument.trim(), entries });
        }
    }
    found
}

/// The items of a list that is separated by commas or spaces. Quotes protect both.
pub(super) fn items(value: &str) -> impl Iterator<Item = String> {
    value
        .split('"')
        .enumerate()
        .flat_map(|(index, part)| {
            let is_quoted = index % 2 == 1;
            part.split(move |it: char| !is_quoted && (it == ',' || it.is_whitespace()))
        })
        .filter(|item| !item.is_empty())
        .map(str::to_owned)
}
