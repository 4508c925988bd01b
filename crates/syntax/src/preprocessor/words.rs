//! The lexical pieces of a directive: C identifiers, white space and comments.

/// Stands for a comment in the text of a directive.
pub(super) const COMMENT: char = '\u{1}';

/// The C identifier that the text starts with, and the rest.
pub(super) fn split_name(text: &str) -> Option<(&str, &str)> {
    let end = |next: char| !next.is_ascii_alphanumeric() && next != '_';
    let starts = text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_');
    starts.then(|| text.split_at(text.find(end).unwrap_or(text.len())))
}

/// Drops the white space and comments around a piece of a directive.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|next: char| next.is_whitespace() || next == COMMENT)
}
