//! An edit of one module that may remove an error.

use hir::{TextRange, TextSize};
use logic::Term;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Candidate {
    pub(super) message: String,
    /// They do not overlap. Insertions at one place keep their order.
    pub(super) changes: Vec<Change>,
    pub(super) reach: Reach,
    pub(super) remedy: Remedy,
    /// What the edit lets the proof assume. It would be vacuous if this contradicted the facts.
    pub(super) assumption: Option<Term>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Change {
    pub(super) range: TextRange,
    pub(super) text: String,
}

/// An edit of the code, with its message.
pub(super) type Proposal = (String, Vec<Change>);

/// How an edit gets rid of the error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Remedy {
    /// It lets the checker see why the code is right.
    Fact,
    /// It changes what the code does.
    Repair,
    /// It rules out the calls that fail.
    Precondition,
}

/// What an edit can break, besides the function with the error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    Nothing,
    /// The top-level function of this name, and those that use it.
    UsersOf(String),
    Module,
}

impl Change {
    pub(super) fn insert(at: TextSize, text: impl Into<String>) -> Change {
        Change { range: TextRange::empty(at), text: text.into() }
    }

    /// Puts `line` at `at`, and moves what was there to the same column of the next line.
    pub(super) fn line_above(source: &str, at: TextSize, line: &str) -> Change {
        let before = &source[..at.into()];
        let margin = &before[before.rfind('\n').map_or(0, |end| end + 1)..];
        let line_break = if source.contains("\r\n") { "\r\n" } else { "\n" };
        // A literate file marks each line of code with `>`.
        let is_kept = |index, character| character == '\t' || (index == 0 && character == '>');
        let margin: String = margin
            .char_indices()
            .map(|(at, character)| if is_kept(at, character) { character } else { ' ' })
            .collect();
        Change::insert(at, format!("{line}{line_break}{margin}"))
    }
}

impl Candidate {
    /// Changes that touch are joined, since editors differ in how they order them.
    pub(super) fn new(message: String, mut parts: Vec<Change>, reach: Reach) -> Candidate {
        parts.sort_by_key(|change| (change.range.start(), change.range.end()));
        let mut changes: Vec<Change> = Vec::new();
        for part in parts {
            match changes.last_mut().filter(|last| last.range.end() == part.range.start()) {
                Some(last) => {
                    last.range = last.range.cover(part.range);
                    last.text.push_str(&part.text);
                }
                None => changes.push(part),
            }
        }
        Candidate { message, changes, reach, remedy: Remedy::Fact, assumption: None }
    }

    pub(super) fn with_remedy(self, remedy: Remedy) -> Candidate {
        Candidate { remedy, ..self }
    }

    pub(super) fn assuming(self, assumption: Term) -> Candidate {
        Candidate { assumption: Some(assumption), ..self }
    }

    pub(super) fn apply(&self, source: &str) -> String {
        let mut text = source.to_owned();
        for change in self.changes.iter().rev() {
            text.replace_range(std::ops::Range::<usize>::from(change.range), &change.text);
        }
        text
    }

    /// Where a range of the edited text came from. New text counts as all that it replaced.
    pub(super) fn origin(&self, range: TextRange) -> TextRange {
        let start = self.offset_before(range.start(), TextRange::start);
        TextRange::new(start, self.offset_before(range.end(), TextRange::end).max(start))
    }

    fn offset_before(&self, mut offset: TextSize, side: fn(TextRange) -> TextSize) -> TextSize {
        for Change { range, text } in &self.changes {
            if offset <= range.start() {
                break;
            }
            if offset < range.start() + TextSize::of(text) {
                return side(*range);
            }
            offset = offset - TextSize::of(text) + range.len();
        }
        offset
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrapped_expression_maps_back_to_itself() {
        let changes = vec![Change::insert(5.into(), " ? p)"), Change::insert(2.into(), "(")];
        let candidate = Candidate::new(String::new(), changes, Reach::Nothing);
        assert_eq!(candidate.apply("f abc d"), "f (abc ? p) d");
        let range = |start: u32, end: u32| TextRange::new(start.into(), end.into());
        assert_eq!(candidate.origin(range(2, 11)), range(2, 5));
        assert_eq!(candidate.origin(range(3, 6)), range(2, 5));
        assert_eq!(candidate.origin(range(9, 10)), range(5, 5));
        assert_eq!(candidate.origin(range(12, 13)), range(6, 7));
    }
}
