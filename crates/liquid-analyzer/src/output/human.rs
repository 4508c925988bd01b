//! Diagnostics with their source lines, and a one-line summary.

use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{AnnotationKind, Element, Group, Level, Patch, Renderer, Snippet};
use ide::{
    Columns, Diagnostic, Document, Edit, Omission, Origin, Related, Severity, Status, Suggestion,
    TextRange, Verdict,
};

use super::tally::Tally;
use super::{CheckedFile, Run, path_from};

/// With this many diagnostics, a report is too long to be taken in by reading it.
const LONG_REPORT: usize = 10;

/// A longer line is not quoted, as each of its diagnostics would render all of it again.
const LONGEST_LINE: usize = 2000;

/// How many modules the counts name.
const MOST_MODULES: usize = 20;

/// Writes colours; the stream drops them where they are not wanted.
pub(super) fn write(run: &Run, out: &mut impl Write) -> io::Result<()> {
    let renderer = Renderer::styled();
    let reported = run.reported(&run.files);
    for &(file, diagnostic) in &reported {
        let advice = diagnostic.advice.iter();
        let advice = advice.map(|text| Group::with_title(Level::HELP.secondary_title(text)));
        let help = advice.chain(diagnostic.suggestions.iter().map(|fix| help(file, fix)));
        let groups: Vec<_> = [group(file, diagnostic)].into_iter().chain(help).collect();
        writeln!(out, "{}\n", renderer.render(&groups))?;
    }
    if reported.len() >= LONG_REPORT {
        write_counts(Tally::of(run), out)?;
    }
    write!(out, "{}", summary(run))
}

fn group<'a>(file: &'a CheckedFile, diagnostic: &'a Diagnostic) -> Group<'a> {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let goal = diagnostic.goal.as_ref().map(|goal| format!("`{goal}`"));
    // A requirement at the end of the message is dropped, as the goal repeats it in the code's terms.
    let message = diagnostic.message.as_str();
    let headline = message.split_once(": `").filter(|_| goal.is_some() && message.ends_with('`'));
    let title = headline.map_or(message, |(headline, _)| headline);
    let label = goal.filter(|goal| !title.contains(goal)).map(|goal| format!("needs {goal}"));
    let primary =
        snippet(file, &file.report.document, diagnostic.range, AnnotationKind::Primary, label);
    // The library's annotations use the logic's own operators, and the goal says the same.
    let is_worth_showing = |related: &&Related| {
        diagnostic.verdict() != Verdict::Unsafe
            || matches!(related.span.document.origin, Origin::File(_))
    };
    let related = diagnostic.related.iter().filter(is_worth_showing).map(|related| {
        snippet(
            file,
            &related.span.document,
            related.span.range,
            AnnotationKind::Context,
            Some(related.message.clone()),
        )
    });
    let notes = diagnostic.notes().into_iter();
    level
        .primary_title(title)
        .id(diagnostic.code.as_str())
        .element(primary)
        .elements(related)
        .elements(notes.map(|(heading, note)| Level::NOTE.with_name(heading).message(note)))
}

fn help<'a>(file: &'a CheckedFile, suggestion: &'a Suggestion) -> Group<'a> {
    let (document, edits) = (&file.report.document, &suggestion.edits);
    let line_of = |offset| document.position(offset, Columns::Characters).line;
    let on_one_line =
        |one: &Edit, next: &Edit| line_of(one.span.range.end()) == line_of(next.span.range.start());
    let patched = edits.chunk_by(on_one_line).map(|edits| {
        let whole = edits.iter().map(|edit| edit.span.range).reduce(TextRange::cover);
        let (shown, first_line) = lines_around(document, whole.unwrap_or_default());
        let patch =
            |edit: &'a Edit| Patch::new((edit.span.range - shown.start()).into(), &edit.text);
        Snippet::source(&document.text[shown])
            .line_start(first_line)
            .path(path_from(file, &document.origin))
            .patches(edits.iter().map(patch))
    });
    Level::HELP.secondary_title(&suggestion.message).elements(patched)
}

/// The whole lines of `range` and the number of the first, so that rendering does not grow with
/// the file.
pub(crate) fn lines_around(document: &Document, range: TextRange) -> (TextRange, usize) {
    let line_of = |offset| document.position(offset, Columns::Characters).line;
    let first_line = line_of(range.start());
    let lines =
        [first_line, line_of(range.end())].into_iter().filter_map(|line| document.line(line));
    (lines.fold(range, TextRange::cover), first_line as usize + 1)
}

fn snippet<'a>(
    file: &'a CheckedFile,
    document: &'a Document,
    range: TextRange,
    kind: AnnotationKind,
    label: Option<String>,
) -> Element<'a> {
    let range = TextRange::new(document.clamp(range.start()), document.clamp(range.end()));
    let (shown, first_line) = lines_around(document, range);
    let start = document.position(range.start(), Columns::Characters);
    let around = usize::from(shown.len() - range.len());
    let first_length = document.line(start.line).map_or(0, |line| line.len().into());
    if around.max(first_length) > LONGEST_LINE {
        let place = annotate_snippets::Origin::path(path_from(file, &document.origin));
        return place.line(first_line).char_column(start.column as usize + 1).into();
    }
    Snippet::source(&document.text[shown])
        .line_start(first_line)
        .path(path_from(file, &document.origin))
        .annotation(kind.span((range - shown.start()).into()).label(label))
        .into()
}

fn write_counts(tally: Tally<'_>, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "By kind:")?;
    for ((kind, code), count) in tally.by_kind() {
        match kind == code {
            true => writeln!(out, "{count:6}  {kind}")?,
            false => writeln!(out, "{count:6}  {kind} ({code})")?,
        }
    }
    writeln!(out, "By module:")?;
    let modules = tally.by_module();
    let (named, others) = modules.split_at(modules.len().min(MOST_MODULES));
    for (file, count) in named {
        writeln!(out, "{count:6}  {} ({})", file.module, file.path.display())?;
    }
    if !others.is_empty() {
        let count: usize = others.iter().map(|(_, count)| count).sum();
        writeln!(out, "{count:6}  in {}", counted(others.len(), "other module"))?;
    }
    writeln!(out)
}

/// It stops before the elapsed time, which is added when the report is printed.
fn summary(run: &Run) -> String {
    let tally = Tally::of(run);
    let functions = |status| tally.functions(|function| function.status == status);
    let mut parts = Vec::new();
    for severity in [Severity::Error, Severity::Warning] {
        let count = tally.of_severity(severity);
        parts.extend((count > 0).then(|| counted(count, severity.as_str())));
    }
    parts.push(format!("{} verified", counted(functions(Status::Verified), "function")));
    for status in [Status::Failed, Status::Trusted, Status::Unchecked] {
        let count = functions(status);
        parts.extend((count > 0).then(|| format!("{count} {}", status.as_str())));
    }
    let clauses: Vec<_> = [parts.join(", ")].into_iter().chain(caveats(run)).collect();
    let verdict = run.verdict();
    let style = verdict_style(verdict);
    format!(
        "{style}{}{style:#}: {} ({}, ",
        verdict.as_str(),
        clauses.join("; "),
        counted(run.files.len(), "file"),
    )
}

/// What the counts of diagnostics and statuses do not show.
fn caveats(run: &Run) -> impl Iterator<Item = String> {
    let tally = Tally::of(run);
    let phrases = [
        (
            tally.resting_on_assumptions(),
            "function rests on `assume` or `undefined`",
            "functions rest on `assume` or `undefined`",
        ),
        (
            tally.left_out(Omission::Unconfirmed),
            "diagnostic left out as unconfirmed",
            "diagnostics left out as unconfirmed",
        ),
        (
            tally.left_out(Omission::Recorded),
            "diagnostic left out by the baseline",
            "diagnostics left out by the baseline",
        ),
        (run.stale_entries, "baseline entry no longer occurs", "baseline entries no longer occur"),
    ];
    let said = phrases.into_iter().filter(|(count, ..)| *count > 0);
    said.map(|(count, one, many)| format!("{count} {}", if count == 1 { one } else { many }))
}

fn verdict_style(verdict: Verdict) -> Style {
    let colour = match verdict {
        Verdict::Safe => AnsiColor::Green,
        Verdict::Incomplete => AnsiColor::Yellow,
        Verdict::Unsafe | Verdict::Invalid => AnsiColor::Red,
    };
    colour.on_default().bold()
}

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
