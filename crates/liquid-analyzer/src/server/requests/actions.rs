//! Code actions and code lenses.

use ide::{Diagnostic, FileReport, FunctionReport, Status, Suggestion};
use serde_json::to_value;
use tower_lsp::lsp_types::*;

use super::{Answer, or_none};
use crate::server::snapshot::Snapshot;
use crate::server::{convert, diagnostics, status};

const SHOW_GOAL: &str = "liquid-analyzer.showGoal";

/// Suggestions are offered as soon as their diagnostic has been published with them.
pub(in crate::server) fn code_actions(
    snapshot: &Snapshot,
    parameters: CodeActionParams,
) -> Answer<CodeActionResponse> {
    let (path, buffer) = or_none!(snapshot.buffer(&parameters.text_document));
    let range = convert::text_range(&buffer.document, parameters.range);
    let is_wanted = |kind: &CodeActionKind| {
        let only = parameters.context.only.as_ref();
        only.is_none_or(|only| only.iter().any(|family| is_of_family(kind, family)))
    };
    let action = |kind: CodeActionKind, Suggestion { message, edits, .. }: &Suggestion| {
        let mut letters = message.chars();
        Some(CodeAction {
            title: letters.next()?.to_uppercase().chain(letters).collect(),
            edit: Some(snapshot.workspace_edit(edits)?),
            kind: Some(Some(kind).filter(is_wanted)?),
            ..CodeAction::default()
        })
    };
    let report = or_none!(snapshot.reports.wait(&snapshot.analysis, path)?);
    let mut actions = Vec::new();
    let (analysis, checker) = (&snapshot.analysis, &*snapshot.checker);
    for diagnostic in
        report.reported().filter(|diagnostic| diagnostic.range.intersect(range).is_some())
    {
        let cases = match is_wanted(&CodeActionKind::QUICKFIX) {
            true => analysis.missing_cases(checker, path, diagnostic)?,
            false => None,
        };
        let mut fixes: Vec<_> = diagnostic.suggestions.iter().chain(&cases).collect();
        fixes.sort_by_key(|fix| fix.is_alternative);
        actions.extend(fixes.into_iter().enumerate().filter_map(|(index, fix)| {
            Some(CodeAction {
                diagnostics: Some(vec![diagnostics::convert(snapshot, buffer, diagnostic)]),
                is_preferred: Some(index == 0 && !fix.is_alternative),
                ..action(CodeActionKind::QUICKFIX, fix)?
            })
        }));
    }
    if is_wanted(&CodeActionKind::REFACTOR_REWRITE) {
        let signature = analysis.inferred_signature(checker, path, range.start())?;
        actions.extend(
            signature.and_then(|suggestion| action(CodeActionKind::REFACTOR_REWRITE, &suggestion)),
        );
    }
    Ok(Some(actions.into_iter().map(CodeActionOrCommand::CodeAction).collect()))
}

/// Kinds are dotted paths: `refactor.rewrite` belongs to `refactor`, and to the empty kind.
fn is_of_family(kind: &CodeActionKind, family: &CodeActionKind) -> bool {
    let mut levels = kind.as_str().split('.');
    family.as_str().split_terminator('.').all(|level| levels.next() == Some(level))
}

/// Waits for the first report, so that the client keeps its old lenses until there is news.
pub(in crate::server) fn code_lenses(
    snapshot: &Snapshot,
    parameters: CodeLensParams,
) -> Answer<Vec<CodeLens>> {
    let buffer = snapshot.buffer(&parameters.text_document);
    let (path, buffer) = or_none!(buffer.filter(|_| snapshot.settings.code_lens));
    let report = or_none!(snapshot.reports.wait(&snapshot.analysis, path)?);
    let lens = |function: FunctionReport| {
        let found = report.functions.iter().find(|checked| checked.range == function.range);
        let [name, whole] = [function.range, function.full_range]
            .map(|range| convert::range(&buffer.document, range));
        let title = found.map_or(status::VERIFYING.to_owned(), |found| title(&report, found));
        let command = match snapshot.abilities.check_status {
            true => {
                let arguments = [to_value(&buffer.uri), to_value(name.start)].into_iter();
                Command::new(title, SHOW_GOAL.to_owned(), arguments.map(Result::ok).collect())
            }
            false => Command::new(title, String::new(), None),
        };
        CodeLens { range: Range::new(whole.start, whole.start), command: Some(command), data: None }
    };
    Ok(Some(snapshot.analysis.functions(path)?.into_iter().map(lens).collect()))
}

fn title(report: &FileReport, function: &FunctionReport) -> String {
    let mut title = outcome(function);
    let is_recorded = |diagnostic: &&Diagnostic| {
        diagnostic.omission.is_some() && function.full_range.contains_range(diagnostic.range)
    };
    let recorded = report.diagnostics.iter().filter(is_recorded).count();
    if recorded > 0 {
        title.push_str(&format!(", {recorded} in the baseline"));
    }
    if let Some(words) =
        function.assumptions_in_words().filter(|_| function.status == Status::Verified)
    {
        title.push_str(&format!(", resting on {}", words.replace('`', "")));
    }
    title
}

fn outcome(FunctionReport { status, time, .. }: &FunctionReport) -> String {
    let name = status.as_str();
    match time.filter(|_| matches!(status, Status::Verified | Status::Failed)) {
        Some(time) if time.as_secs() > 0 => format!("{name} in {:.1} s", time.as_secs_f64()),
        Some(time) if time.as_millis() > 0 => format!("{name} in {} ms", time.as_millis()),
        _ => name.to_owned(),
    }
}
