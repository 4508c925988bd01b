//! Finds edits that remove an error, by trying them.
//!
//! Each kind of edit has a module that proposes candidates, the likeliest first, without the solver.
//! Only [`attempt`] decides, so a poor guess costs time but is never shown.

mod advice;
mod allowance;
mod attempt;
mod callee;
mod candidate;
mod citation;
mod context;
mod lemma;
mod metric;
mod precondition;
mod reflection;
mod reliability;
mod repair;
mod requirement;
mod signature;
mod spelling;
mod unfold;

use hir::{Code, ProblemKind, SourceFile};
use logic::Term;
use rustc_hash::FxHashSet;

use self::allowance::Allowance;
use self::attempt::Attempt;
use self::candidate::{Candidate, Change, Remedy};
use self::context::Context;
use crate::check::vacuity;
use crate::interruption::isolate;
use crate::{Analysis, Checker, Diagnostic, Edit, FileReport, Origin, Span, Suggestion};

const TRIES_PER_FILE: usize = 16;
const TRIES_PER_ERROR: usize = 8;
const TRIES_PER_KIND: usize = 5;

/// How many facts are searched for a contradiction with what an edit assumes.
const NEAREST_FACTS: usize = 32;

/// Whether it added any.
pub(crate) fn add_suggestions(
    checker: &Checker,
    analysis: &Analysis,
    report: &mut FileReport,
) -> bool {
    let Origin::File(path) = &report.document.origin else { return false };
    let module = analysis.module(path);
    let is_open = |error: &Diagnostic| {
        error.omission.is_none() && (error.unproved.is_some() || is_unknown_to_logic(error))
    };
    if module.is_bundled(&analysis.db) || !report.diagnostics.iter().any(is_open) {
        return false;
    }
    analysis.scratch.follow(&analysis.db);
    let allowance = &Allowance::for_errors_in(report);
    let mut has_news = add_repairs(checker, analysis, module, report, allowance);
    let repaired = report.diagnostics.iter().filter(|error| !error.suggestions.is_empty());
    let repaired: FxHashSet<_> = repaired.map(|error| error.function.clone()).collect();
    let mut budget = TRIES_PER_FILE;
    for index in 0..report.diagnostics.len() {
        let error = &report.diagnostics[index];
        let is_covered = error.suggestions.is_empty() && repaired.contains(&error.function);
        let attempt = Attempt { checker, analysis, module, report, error, allowance };
        if budget == 0 || !is_open(error) || is_covered || attempt.time_left().is_none() {
            continue;
        }
        // A bug here must not cost the user the error itself.
        let (found, tries) =
            isolate(|| search(&attempt, budget.min(TRIES_PER_ERROR))).unwrap_or((None, 1));
        budget -= tries;
        has_news |= found.is_some();
        let would_lead =
            error.suggestions.is_empty() && found.as_ref().is_some_and(|fix| fix.is_alternative);
        if would_lead {
            report.diagnostics[index].advice = advice::change_code(&attempt);
        }
        report.diagnostics[index].suggestions.extend(found);
    }
    has_news
}

/// A repair removes all the errors of its function, so it is looked for once, and goes with the
/// first of them that is confirmed. Whether it added any.
fn add_repairs(
    checker: &Checker,
    analysis: &Analysis,
    module: SourceFile,
    report: &mut FileReport,
    allowance: &Allowance,
) -> bool {
    let (mut budget, mut has_news) = (repair::tries_for(&report.document.text), false);
    let mut searched = FxHashSet::default();
    for index in 0..report.diagnostics.len() {
        let error = &report.diagnostics[index];
        let is_confirmed = error.omission.is_none() && error.failing_call().is_some();
        let attempt = Attempt { checker, analysis, module, report, error, allowance };
        if budget == 0
            || !is_confirmed
            || attempt.time_left().is_none()
            || !searched.insert(error.function.clone())
        {
            continue;
        }
        let outcome = isolate(|| {
            let mut left = budget;
            (repair::search(&attempt, &mut left), left)
        });
        let (found, left) = outcome.unwrap_or((None, budget));
        (budget, has_news) = (left, has_news || found.is_some());
        let found = found.map(|candidate| suggestion(analysis, module, candidate));
        report.diagnostics[index].suggestions.extend(found);
    }
    has_news
}

fn is_unknown_to_logic(error: &Diagnostic) -> bool {
    (error.kind, error.code) == (ProblemKind::Spec, Code::UnknownName)
}

/// The first candidate that works, and how many were tried.
fn search(attempt: &Attempt<'_>, budget: usize) -> (Option<Suggestion>, usize) {
    let Attempt { analysis, module, error, .. } = *attempt;
    let context = Context::new(attempt);
    let kinds = match &context {
        Some(context) => candidates(context),
        None => vec![reflection::for_unknown(&analysis.db, module, error)],
    };
    let mut tried: Vec<Candidate> = Vec::new();
    for candidate in in_turns(kinds) {
        if tried.len() == budget {
            break;
        }
        if tried.iter().any(|earlier| earlier.changes == candidate.changes)
            || context.as_ref().is_some_and(|context| is_vacuous(attempt, context, &candidate))
        {
            continue;
        }
        let is_acceptable = || match (&context, candidate.remedy) {
            (Some(context), Remedy::Precondition) => {
                requirement::is_acceptable(attempt, context.function(), &candidate)
            }
            _ => true,
        };
        match attempt.succeeds(&candidate).map(|succeeds| succeeds && is_acceptable()) {
            Some(true) => return (Some(suggestion(analysis, module, candidate)), tried.len() + 1),
            Some(false) => tried.push(candidate),
            // The solver timed out, and would most likely do so on the other candidates too.
            None => return (None, tried.len() + 1),
        }
    }
    (None, tried.len())
}

/// By kind. Those that leave every specification as it is come first.
fn candidates(context: &Context<'_>) -> Vec<Vec<Candidate>> {
    let preconditions = precondition::candidates(context);
    // No further fact can prove what is false.
    if context.error.failing_call().is_some() {
        return vec![preconditions];
    }
    if let Some(metrics) = metric::candidates(context) {
        return vec![metrics, lemma::candidates(context), preconditions];
    }
    let lemmas = lemma::candidates(context);
    let mut evaluated: Vec<_> = reflection::evaluation(context).into_iter().collect();
    if !evaluated.is_empty() {
        evaluated
            .extend(lemmas.first().and_then(|lemma| reflection::with_evaluation(context, lemma)));
    }
    let (promises, liftings) = (callee::candidates(context), reflection::candidates(context));
    vec![lemmas, evaluated, promises, liftings, preconditions]
}

/// The best two of each kind, and then the rest, so that no kind uses up the budget.
fn in_turns(kinds: Vec<Vec<Candidate>>) -> impl Iterator<Item = Candidate> {
    let ranked = |kind: Vec<Candidate>| kind.into_iter().take(TRIES_PER_KIND).enumerate();
    let mut all: Vec<_> = kinds.into_iter().flat_map(ranked).collect();
    all.sort_by_key(|(rank, _)| *rank >= 2);
    all.into_iter().map(|(_, candidate)| candidate)
}

/// Whether the edit would work only by ruling out the place of the error. For a crash that is the aim,
/// and the assumption need only be able to hold.
fn is_vacuous(attempt: &Attempt<'_>, context: &Context<'_>, candidate: &Candidate) -> bool {
    let Some(assumption) = &candidate.assumption else { return false };
    let is_crash = context.goal.is_false() || context.error.code == Code::Totality;
    let facts = context.facts.iter().rev().take(if is_crash { 0 } else { NEAREST_FACTS });
    let claim = Term::and(facts.chain([assumption]).cloned());
    let probe = vacuity::contradiction_probe(context.db, context.module, claim);
    let outcomes = attempt.solve(probe);
    outcomes.is_none_or(|all| all.iter().any(|outcome| outcome.failures.is_empty()))
}

fn suggestion(analysis: &Analysis, module: SourceFile, candidate: Candidate) -> Suggestion {
    let document = analysis.document(module);
    let edit =
        |Change { range, text }| Edit { span: Span { document: document.clone(), range }, text };
    Suggestion {
        message: candidate.message,
        is_alternative: candidate.remedy == Remedy::Precondition,
        edits: candidate.changes.into_iter().map(edit).collect(),
    }
}
