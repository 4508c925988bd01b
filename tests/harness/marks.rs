//! Compares a file's diagnostics with the comments that mark them. See `tests/README.md`.

use std::ops::Range;

use serde_json::Value;

use crate::executable::{list, text};

#[derive(Debug)]
struct Mark<'a> {
    /// The mark's own line.
    line: usize,
    place: Place,
    /// Such as `error[precondition]`.
    title: &'a str,
    /// What the diagnostic must say.
    excerpt: &'a str,
}

#[derive(Debug)]
enum Place {
    Columns { line: usize, columns: Range<usize>, ends_line: bool },
    EitherLine([usize; 2]),
}

/// Describes each way in which the report on a file differs from its marks.
pub(crate) fn mismatches(source: &str, report: &Value) -> Vec<String> {
    let path = text(&report["path"]);
    let mut marks = marks(source);
    // A bare mark could otherwise take the diagnostic that an exact one is meant for.
    marks.sort_by_key(|mark| matches!(mark.place, Place::EitherLine(_)));
    let leave_it_safe = ["warning[vacuous-precondition]", "warning[ignored-annotation]"];
    let is_safe = marks.iter().all(|mark| leave_it_safe.contains(&mark.title));
    let mut found = Vec::new();
    for diagnostic in list(&report["diagnostics"]) {
        match marks.iter().position(|mark| mark.matches(diagnostic)) {
            Some(index) => drop(marks.remove(index)),
            None => {
                let [(line, column), (end_line, end_column)] = ends(diagnostic);
                let (title, message) = (title(diagnostic), message(diagnostic));
                found.push(format!(
                    "{path}:{line}:{column}-{end_line}:{end_column}: unmarked {title}: {message}"
                ));
            }
        }
    }
    found.extend(marks.iter().map(|mark| format!("{path}:{}: no {}", mark.line, mark.title)));
    if found.is_empty() && is_safe != (report["verdict"] == "safe") {
        found.push(format!("{path}: the verdict {} contradicts the marks", report["verdict"]));
    }
    found
}

fn marks(source: &str) -> Vec<Mark<'_>> {
    let lines: Vec<&str> = source.lines().collect();
    let is_code = |index: &usize| split_mark(lines[*index]).is_none();
    let mark = |index: usize| {
        let (carets, title, excerpt) = split_mark(lines[index])?;
        let above = (0..index).rev().find(is_code);
        let place = match above {
            Some(above) if !carets.is_empty() => {
                let ends_line = carets.end > lines[above].trim_end().chars().count();
                Place::Columns { line: above + 1, columns: carets, ends_line }
            }
            _ => {
                let below = (index..lines.len()).find(is_code);
                Place::EitherLine([above, below].map(|line| line.map_or(0, |line| line + 1)))
            }
        };
        Some(Mark { line: index + 1, place, title, excerpt })
    };
    (0..lines.len()).filter_map(mark).collect()
}

/// The columns of the carets, the title and the excerpt.
fn split_mark(line: &str) -> Option<(Range<usize>, &str, &str)> {
    // A literate file marks each line of code with `>`.
    let from_carets = line.trim_start_matches('>').trim_start().strip_prefix("--")?.trim_start();
    let after_carets = from_carets.trim_start_matches('^');
    let rest = after_carets.trim();
    let is_mark = rest.starts_with("error[") || rest.starts_with("warning[");
    let (title, excerpt) = rest.split_at(rest.find(']').filter(|_| is_mark)? + 1);
    let column = |rest: &str| line.len() - rest.len() + 1;
    Some((column(from_carets)..column(after_carets), title, excerpt.trim_start_matches([':', ' '])))
}

impl Mark<'_> {
    fn matches(&self, diagnostic: &Value) -> bool {
        let [start, end] = ends(diagnostic);
        let is_in_place = match &self.place {
            Place::EitherLine(lines) => lines.contains(&start.0),
            Place::Columns { line, columns, ends_line } => {
                start == (*line, columns.start)
                    && (end == (*line, columns.end) || (*ends_line && end.0 > *line))
            }
        };
        is_in_place && title(diagnostic) == self.title && message(diagnostic).contains(self.excerpt)
    }
}

fn ends(diagnostic: &Value) -> [(usize, usize); 2] {
    ["start", "end"].map(|end| {
        let number = |key: &str| diagnostic["range"][end][key].as_u64().unwrap() as usize;
        (number("line"), number("column"))
    })
}

fn title(diagnostic: &Value) -> String {
    format!("{}[{}]", text(&diagnostic["severity"]), text(&diagnostic["code"]))
}

fn message(diagnostic: &Value) -> &str {
    text(&diagnostic["message"])
}

#[test]
fn a_mark_must_agree_in_range_code_and_words() {
    let report = serde_json::json!({"path": "A.hs", "verdict": "unsafe", "diagnostics": [{
        "severity": "error", "code": "precondition", "message": "needs `v > 0`",
        "range": {"start": {"line": 1, "column": 7}, "end": {"line": 1, "column": 9}},
    }]});
    let agrees = |mark: &str| mismatches(&format!("x = f 10\n{mark}\n"), &report).is_empty();
    assert!(agrees("--    ^^ error[precondition]"));
    assert!(agrees("-- error[precondition]: v > 0"));
    assert!(!agrees("--    ^ error[precondition]"));
    assert!(!agrees("--    ^^ error[postcondition]"));
    assert!(!agrees("--    ^^ error[precondition]: v > 1"));
    assert!(!agrees("-- a comment"));
}
