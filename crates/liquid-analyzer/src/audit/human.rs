//! The audit for a terminal: the entries that were not refuted, then each refuted one, then a summary.

use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use ide::audit::Finding;
use ide::{Columns, FailingCall};

use super::entry::Entry;
use crate::output::human::{counted, lines_around};

/// The JSON report names them all.
const MOST_USERS: usize = 8;

/// Writes colours; the stream drops them where they are not wanted.
pub(super) fn write(entries: &[Entry], files: usize, out: &mut impl Write) -> io::Result<()> {
    for entry in entries.iter().filter(|entry| !matches!(entry.finding, Finding::Refuted(_))) {
        let Entry { path, trusted, finding } = entry;
        let (style, status) = (style(finding.status()), finding.status());
        let line =
            trusted.span.document.position(trusted.span.range.start(), Columns::Characters).line
                + 1;
        writeln!(
            out,
            "{style}{status}{style:#}: {} `{}` ({path}:{line})",
            trusted.kind.as_str(),
            trusted.name
        )?;
        writeln!(out, "  {}\n  used by: {}\n", finding.detail(), users(entry))?;
    }
    for entry in entries {
        if let Finding::Refuted(call) = &entry.finding {
            writeln!(out, "{}\n", Renderer::styled().render(&[refutation(entry, call)]))?;
        }
    }
    writeln!(out, "{} ({})", summary(entries), counted(files, "file"))
}

fn refutation<'a>(entry: &'a Entry, call: &'a FailingCall) -> Group<'a> {
    let Entry { path, trusted, .. } = entry;
    let (document, range) = (&trusted.span.document, trusted.span.range);
    let (shown, first_line) = lines_around(document, range);
    let snippet = Snippet::source(&document.text[shown])
        .line_start(first_line)
        .path(path)
        .annotation(AnnotationKind::Primary.span((range - shown.start()).into()));
    let values: Vec<_> = call
        .bindings
        .iter()
        .map(|binding| format!("{} = {}", binding.name, binding.value))
        .collect();
    let notes = [
        ("counterexample", call.account.clone()),
        ("where", values.join(", ")),
        ("used by", users(entry)),
    ];
    let notes = notes.into_iter().filter(|(_, note)| !note.is_empty());
    Level::ERROR
        .with_name("refuted")
        .primary_title(format!("{} `{}`", trusted.kind.as_str(), trusted.name))
        .element(snippet)
        .elements(notes.map(|(heading, note)| Level::NOTE.with_name(heading).message(note)))
}

fn users(entry: &Entry) -> String {
    match entry.trusted.used_by.split_at_checked(MOST_USERS) {
        _ if entry.trusted.used_by.is_empty() => "no proof".to_owned(),
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => entry.trusted.used_by.join(", "),
    }
}

fn summary(entries: &[Entry]) -> String {
    if entries.is_empty() {
        return "nothing is trusted but the bundled library".to_owned();
    }
    let part = |status| {
        let count = entries.iter().filter(|entry| entry.finding.status() == status).count();
        let style = if count > 0 { style(status) } else { Style::new() };
        format!("{style}{count} {status}{style:#}")
    };
    format!(
        "{} trusted: {}",
        entries.len(),
        ["refuted", "tested", "untestable"].map(part).join(", ")
    )
}

fn style(status: &str) -> Style {
    let colour = match status {
        "refuted" => AnsiColor::Red,
        "tested" => AnsiColor::Green,
        _ => AnsiColor::Yellow,
    };
    colour.on_default().bold()
}
