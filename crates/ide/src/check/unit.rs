//! Turns the solver's verdict on a unit into diagnostics and statuses.

use std::sync::Arc;

use hir::{Code, ProblemKind, SourceFile, TextRange, ValueId};
use horn::{Failure, Outcome};
use refine::{Obligation, Reason, Unit, UnitConstraints};
use rustc_hash::FxHashSet;
use spec::Notation;
use verify::{Unchecked, Verdict};

use super::counterexample::Account;
use super::findings::{Findings, Recorder};
use super::{counterexample, demand, expectation};
use crate::actions::coverage;
use crate::report::Unproved;
use crate::{Analysis, Diagnostic, Related, Status};

/// `constraints` are the unit's, if the database does not keep them.
pub(super) fn findings(
    analysis: &Analysis,
    module: SourceFile,
    unit: Unit,
    constraints: Option<&UnitConstraints>,
    verdict: &Verdict,
) -> Findings {
    let db = &analysis.db;
    Findings::record(analysis, module, unit.members(db), |recorder| {
        let constraints = constraints.unwrap_or_else(|| refine::unit_constraints(db, unit));
        constraints.problems.iter().for_each(|problem| recorder.problem(problem, None));
        let (mut failed, mut reported) = (FxHashSet::default(), FxHashSet::default());
        for (outcome, failure) in verdict
            .iter()
            .flat_map(|outcome| outcome.failures.iter().map(move |failure| (outcome, failure)))
        {
            let obligation = constraints.obligation(failure.obligation);
            failed.insert(obligation.function);
            // Further conjuncts that fail at one place are mostly the same mistake.
            if !spec::flags(db, obligation.function).fail
                && reported.insert((obligation.location, obligation.code()))
            {
                record_failure(recorder, unit, constraints, failure, outcome);
            }
        }
        // A function whose obligations were all proved keeps its verdict.
        let is_settled = |value: ValueId, reason: &Unchecked| {
            matches!(reason, Unchecked::Timeout(Some(open)) | Unchecked::Abandoned(open)
                if open.iter().all(|id| constraints.obligation(*id).function != value))
        };
        for &refine::Function { value, status, .. } in &constraints.functions {
            let status = match (status, verdict) {
                (refine::Status::Unchecked, _) => Status::Unchecked,
                (_, Err(reason)) if !is_settled(value, reason) => {
                    record_unchecked(recorder, unit, value, reason)
                }
                // With more time it may be proved, and then `fail` is wrong.
                (_, Ok(outcome))
                    if outcome.is_provisional
                        && failed.contains(&value)
                        && spec::flags(db, value).fail =>
                {
                    record_unchecked(recorder, unit, value, &Unchecked::Timeout(None))
                }
                _ if spec::flags(db, value).fail => {
                    expect_failure(recorder, value, failed.contains(&value))
                }
                (refine::Status::Trusted, _) => Status::Trusted,
                (refine::Status::Checked, _) => Status::Verified,
            };
            recorder.function(value, status);
        }
    })
}

fn record_failure(
    recorder: &mut Recorder<'_>,
    unit: Unit,
    constraints: &UnitConstraints,
    failure: &Failure,
    outcome: &Outcome,
) {
    let obligation = constraints.obligation(failure.obligation);
    let db = &recorder.analysis.db;
    let Account { mut message, goal, known, bindings } =
        Account::new(db, Notation::new(db, recorder.module), constraints, failure);
    if !failure.is_refuted {
        message.push_str(" (the solver could neither prove nor refute this)");
    } else if outcome.is_provisional {
        message.push_str(" (the time limit ended the search for an invariant)");
    }
    let mut diagnostic =
        Diagnostic::new(obligation.kind(), obligation.code(), message, TextRange::default());
    diagnostic.related.extend(place_of_demand(recorder, obligation));
    diagnostic.has_library_names = goal.is_some() && demand::is_by_library(db, obligation);
    (diagnostic.goal, diagnostic.known, diagnostic.counterexample) = (goal, known, bindings);
    let place = obligation.location.range(db);
    if place.file == recorder.module {
        counterexample::find_binders(db, place, &mut diagnostic.counterexample);
        if matches!(obligation.reason, Reason::Exhaustive(_)) {
            diagnostic.missing_cases = coverage::missing_cases(db, place.file, place.range);
        }
    }
    if obligation.function.has_body(db) {
        let conjuncts =
            (outcome.failures.iter().map(|other| constraints.obligation(other.obligation)))
                .filter(|other| other.location == obligation.location)
                .filter_map(|other| other.demanded_by)
                .collect();
        diagnostic.unproved =
            Some(Unproved { unit, failure: Arc::new(failure.clone()), conjuncts });
    }
    recorder.add_at(obligation.location, Some(obligation.function), diagnostic);
}

/// Where the requirement is written. An alias such as `Nat` says less than the signature with it.
fn place_of_demand(recorder: &Recorder<'_>, obligation: &Obligation) -> Option<Related> {
    let (db, function) = (&recorder.analysis.db, obligation.function);
    let written = obligation.demanded_by?;
    let in_signature = || {
        let (Reason::Result(name) | Reason::Argument(Some(name))) = &obligation.reason else {
            return None;
        };
        let specified = [function].into_iter().chain(hir::implemented_method(db, function));
        let values = specified.chain(refine::references(db, function).iter().copied());
        let mut namesakes =
            values.filter(|value| value.name(db) == name && !value.file(db).is_bundled(db));
        namesakes.find_map(|value| spec::signature(db, recorder.module, value).location)
    };
    Some(match written.item.file(db).is_bundled(db).then(in_signature).flatten() {
        Some(signature) => recorder.related(signature, "required by this signature"),
        None => recorder.related(written, "required here"),
    })
}

fn record_unchecked(
    recorder: &mut Recorder<'_>,
    unit: Unit,
    function: ValueId,
    reason: &Unchecked,
) -> Status {
    let (kind, code) = match reason {
        Unchecked::TooLarge | Unchecked::Abandoned(_) => {
            (ProblemKind::Unsupported, Code::Unsupported)
        }
        Unchecked::Timeout(_) => (ProblemKind::Timeout, Code::Timeout),
        Unchecked::Solver(_) | Unchecked::Internal(_) => (ProblemKind::Internal, Code::Internal),
    };
    let db = &recorder.analysis.db;
    let mut message = format!("`{}` went unchecked: {reason}", function.name(db));
    let mut others = unit.members(db).iter().filter(|member| **member != function);
    if let (Unchecked::Timeout(_), Some(first)) = (reason, others.next()) {
        let more = match others.count() {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        message += &format!("; it shares its time limit with `{}`{more}", first.name(db));
        let is_open = |member: &ValueId| {
            let signature = spec::signature(db, recorder.module, *member);
            signature.status != spec::Status::Checked || signature.ty.has_holes()
        };
        if unit.members(db).iter().any(is_open) {
            message += ", until each of them has a specification";
        }
    }
    recorder
        .add(Some(function), Diagnostic::new(kind, code, message, recorder.name_range(function)));
    Status::Unchecked
}

/// The specification of a function that fails as expected is not proved, so it counts as trusted.
fn expect_failure(recorder: &mut Recorder<'_>, function: ValueId, has_failed: bool) -> Status {
    if has_failed {
        return Status::Trusted;
    }
    let name = function.name(&recorder.analysis.db);
    let message = format!("`{name}` is marked `fail`, but has no error");
    recorder
        .add(Some(function), expectation::missing_error(message, recorder.name_range(function)));
    Status::Failed
}
