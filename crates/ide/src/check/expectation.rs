//! Errors that the author expects: `fail`, `--expect-any-error` and `--expect-error-containing`.

use hir::{Code, Options, ProblemKind, TextRange};

use crate::{Diagnostic, FileReport, Verdict};

/// Removes the expected errors from a report, and adds one for each expectation that is not met.
pub(super) fn apply(options: &Options, report: &mut FileReport, is_complete: bool) {
    let is_checked =
        is_complete && report.diagnostics.iter().all(|diagnostic| !may_hide_errors(diagnostic));
    // Liquid Haskell never sees a module that GHC rejects, so such errors cannot be expected.
    let can_be_expected = |diagnostic: &Diagnostic| {
        diagnostic.kind == ProblemKind::Spec || diagnostic.verdict() == Verdict::Unsafe
    };
    let excerpts: Vec<&str> = match options.expect_any_error {
        true => vec![""],
        false => options.expect_errors_containing.iter().map(String::as_str).collect(),
    };
    let meets = |diagnostic: &Diagnostic, excerpt: &str| {
        can_be_expected(diagnostic) && searchable(diagnostic).contains(&single_spaced(excerpt))
    };
    let is_unmet =
        |excerpt: &&&str| !report.diagnostics.iter().any(|diagnostic| meets(diagnostic, excerpt));
    let unmet: Vec<_> = excerpts.iter().filter(is_unmet).filter(|_| is_checked).collect();
    report
        .diagnostics
        .retain(|diagnostic| !excerpts.iter().any(|excerpt| meets(diagnostic, excerpt)));
    for excerpt in unmet {
        let message = match *excerpt {
            "" => "this module expects an error, but has none".to_owned(),
            _ => format!("this module expects an error that says `{excerpt}`, but has none"),
        };
        let range = pragma_range(&report.document.text, excerpt);
        report.diagnostics.insert(0, missing_error(message, range));
    }
}

pub(super) fn missing_error(message: String, range: TextRange) -> Diagnostic {
    Diagnostic::new(ProblemKind::Refinement, Code::ExpectedError, message, range)
}

fn may_hide_errors(diagnostic: &Diagnostic) -> bool {
    !matches!(diagnostic.verdict(), Verdict::Safe | Verdict::Unsafe)
        && diagnostic.kind != ProblemKind::Spec
}

/// The diagnostic's text, after the headings under which Liquid Haskell reports its kind, since
/// those are what existing modules expect.
fn searchable(diagnostic: &Diagnostic) -> String {
    let headings = match diagnostic.kind {
        ProblemKind::Refinement => "Liquid Type Mismatch",
        ProblemKind::Totality => "Totality Error, Liquid Type Mismatch",
        ProblemKind::Termination => "Termination Error, Liquid Type Mismatch",
        ProblemKind::Positivity => "Negative occurence",
        _ => "",
    };
    single_spaced(&format!("{headings} {} {}", diagnostic.code.as_str(), diagnostic.full_message()))
}

fn single_spaced(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Where the option is written, or the start of the file if it comes from elsewhere.
fn pragma_range(text: &str, excerpt: &str) -> TextRange {
    let option = match excerpt {
        "" => "--expect-any-error".to_owned(),
        _ => format!("--expect-error-containing={excerpt}"),
    };
    let start = text.find(&option).and_then(|start| start.try_into().ok());
    start.map(|start| TextRange::at(start, hir::TextSize::of(&option))).unwrap_or_default()
}
