//! Diagnostics with their source lines, and a one-line summary.

use std::io::{self, Write};

use annotate_snippets::renderer::{AnsiColor, Style};
use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use ide::{Columns, Diagnostic, Document, Severity, Status, TextRange, Verdict};

use super::{CheckedFile, Run, path_from};

/// Writes colours; the stream drops them where they are not wanted.
pub(super) fn write(run: &Run, out: &mut impl Write) -> io::Result<()> {
    let renderer = Renderer::styled();
    for file in &run.files {
        for diagnostic in &file.report.diagnostics {
            writeln!(out, "{}\n", renderer.render(&[group(file, diagnostic)]))?;
        }
    }
    writeln!(out, "{}", summary(run))
}

fn group<'a>(file: &'a CheckedFile, diagnostic: &'a Diagnostic) -> Group<'a> {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let primary =
        snippet(file, &file.report.document, diagnostic.range, AnnotationKind::Primary, None);
    let related = diagnostic.related.iter().map(|it| {
        snippet(file, &it.span.document, it.span.range, AnnotationKind::Context, Some(&it.message))
    });
    let notes = diagnostic.notes().into_iter();
    level
        .primary_title(&diagnostic.message)
        .id(diagnostic.code.as_str())
        .element(primary)
        .elements(related)
        .elements(notes.map(|(heading, note)| Level::NOTE.with_name(heading).message(note)))
}

/// Holds only the lines of `range`, so that rendering does not grow with the file.
fn snippet<'a>(
    file: &'a CheckedFile,
    document: &'a Document,
    range: TextRange,
    kind: AnnotationKind,
    label: Option<&'a str>,
) -> Snippet<'a, Annotation<'a>> {
    let range = TextRange::new(document.clamp(range.start()), document.clamp(range.end()));
    let line_of = |offset| document.position(offset, Columns::Characters).line;
    let first_line = line_of(range.start());
    let lines = [first_line, line_of(range.end())].into_iter().filter_map(|it| document.line(it));
    let shown = lines.fold(range, TextRange::cover);
    Snippet::source(&document.text[shown])
        .line_start(first_line as usize + 1)
        .path(path_from(file, &document.origin))
        .annotation(kind.span((range - shown.start()).into()).label(label))
}

fn summary(run: &Run) -> String {
    let reports = || run.files.iter().map(|file| &file.report);
    let diagnostics = || reports().flat_map(|report| &report.diagnostics);
    let functions = |status| {
        reports().flat_map(|report| &report.functions).filter(|it| it.status == status).count()
    };
    let mut parts = Vec::new();
    for severity in [Severity::Error, Severity::Warning] {
        let count = diagnostics().filter(|it| it.severity() == severity).count();
        parts.extend((count > 0).then(|| counted(count, severity.as_str())));
    }
    parts.push(format!("{} verified", counted(functions(Status::Verified), "function")));
    for status in [Status::Failed, Status::Trusted, Status::Unchecked] {
        let count = functions(status);
        parts.extend((count > 0).then(|| format!("{count} {}", status.as_str())));
    }
    let verdict = run.verdict();
    let style = verdict_style(verdict);
    format!(
        "{style}{}{style:#}: {} ({}, {:.2} s)",
        verdict.as_str(),
        parts.join(", "),
        counted(run.files.len(), "file"),
        run.elapsed.as_secs_f64()
    )
}

fn verdict_style(verdict: Verdict) -> Style {
    let colour = match verdict {
        Verdict::Safe => AnsiColor::Green,
        Verdict::Incomplete => AnsiColor::Yellow,
        Verdict::Unsafe | Verdict::Invalid => AnsiColor::Red,
    };
    colour.on_default().bold()
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
