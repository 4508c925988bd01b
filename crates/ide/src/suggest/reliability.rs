//! What a lemma is, and whether it is fit to be suggested.

use std::collections::VecDeque;

use eval::{Aim, Budget, Experiment, Machine, Verdict};
use hir::{BuiltinType, Db, KnownConstructor, KnownValue, ValueId};
use rustc_hash::FxHashSet;
use spec::{RefinementType, Shape};

use super::context::Context;

/// A tenth of what `audit` spends on an assumption.
const BUDGET: Budget = Budget { inputs: 100, steps: 200_000 };

/// How many proofs of other modules are checked for one lemma, the nearest first.
const MOST_IMPORTED_PROOFS: usize = 4;

/// Whether nothing that the lemma rests on is unproved, left open, or a false assumption.
pub(super) fn is_reliable(context: &Context<'_>, lemma: ValueId) -> bool {
    let db = context.db;
    // The function's own unit is checked again with the edit.
    let mut seen: FxHashSet<_> =
        context.constraints.functions.iter().map(|function| function.value).collect();
    let (mut pending, mut imported) = (VecDeque::from([lemma]), Vec::new());
    while let Some(value) = pending.pop_front() {
        if !seen.insert(value) {
            continue;
        }
        if value.file(db).is_trusted(db) {
            if matches!(
                KnownValue::of(db, value),
                Some(
                    KnownValue::Undefined
                        | KnownValue::TrustedStep
                        | KnownValue::LiquidAssume
                        | KnownValue::LiquidAssumeB
                        | KnownValue::UnsafeError
                )
            ) {
                return false;
            }
            continue;
        }
        let signature = spec::signature(db, context.module, value);
        let flags = spec::flags(db, value);
        let is_assumed = signature.status == spec::Status::Assumed || flags.ignore;
        if flags.fail
            || (flags.lazy && is_proof(db, &signature.ty))
            || (is_assumed && signature.ty.split_function().1.refinement().is_false())
            || context.is_unproved(value)
            || (is_assumed && is_refuted(context, value))
            || (!is_assumed && is_admitted(db, value))
        {
            return false;
        }
        if !is_assumed {
            pending.extend(refine::references(db, value));
            let is_imported = value.file(db) != context.module && is_proof(db, &signature.ty);
            imported.extend(is_imported.then_some(value));
        }
    }
    imported.into_iter().take(MOST_IMPORTED_PROOFS).all(|proof| !has_error(context, proof))
}

/// Whether a function of this type is there only for what its result says.
pub(super) fn is_proof(db: &dyn Db, ty: &RefinementType) -> bool {
    let (_, result) = ty.split_function();
    matches!(result.shape(), Shape::Data { constructor, .. }
        if constructor.builtin(db) == Some(BuiltinType::Tuple(0)))
        && !result.conjuncts().is_empty()
}

/// The report says nothing of other modules, where a proof may be a stub such as `error "later"`.
fn has_error(context: &Context<'_>, proof: ValueId) -> bool {
    let Some(unit) = refine::unit_of(context.db, proof) else { return false };
    let constraints = refine::unit_constraints(context.db, unit);
    let outcomes = context.attempt.solve([constraints.system.clone()]);
    outcomes.is_none_or(|outcomes| outcomes.iter().any(|outcome| !outcome.failures.is_empty()))
}

fn is_admitted(db: &dyn Db, value: ValueId) -> bool {
    let admits = |expression: &hir::Expression| {
        matches!(expression, hir::Expression::Constructor(id)
            if KnownConstructor::Admit.is(db, *id))
    };
    hir::body(db, value).is_some_and(|body| body.expressions.values().any(admits))
}

fn is_refuted(context: &Context<'_>, function: ValueId) -> bool {
    let ty = &spec::signature(context.db, context.module, function).ty;
    let experiment = Experiment { function, ty, aim: &Aim::Promise, model: Default::default() };
    Machine::new(context.db, context.module).is_some_and(|mut machine| {
        matches!(machine.refute(&experiment, BUDGET), Verdict::Failed(_))
    })
}
