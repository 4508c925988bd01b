//! Infers one top-level binding group, and assigns its type errors to its definitions.

use hir::{Code, Db, Item, KnownValue, Problem, Root, ValueId};
use limits::size;
use rustc_hash::FxHashMap;

use super::pattern_bindings::OVERLOADED_PATTERN;
use super::{Definition, Draft, Inference, is_restricted};
use crate::core::{ExprKind, Health};
use crate::known::unit_type;
use crate::rewrite::Watermark;
use crate::signatures::declared_type;
use crate::solver::generalize::Restriction;
use crate::solver::{Solver, WeakConstraints};
use crate::ty::Type;

/// The result for one value with a signature, or for one recursive group of values without.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Inferred {
    pub(crate) definitions: Vec<Definition>,
    pub(crate) weak_constraints: WeakConstraints,
}

/// Infers the types of `members`, or checks `leader` against its signature if there are none.
pub(crate) fn infer_group(db: &dyn Db, leader: ValueId, members: &[ValueId]) -> Inferred {
    let mut solver = Solver::new(db, leader.file(db));
    let mut drafts = match declared_type(db, leader) {
        Some(ty) => check_declared(&mut solver, db, leader, ty).into_iter().collect(),
        None => infer_undeclared(&mut solver, db, members),
    };
    solver.simplify(0);
    drafts.iter_mut().for_each(|draft| draft.report_holes(&mut solver));
    let weak_constraints = solver.finish(leader, Item::Body(leader).name());
    drafts.iter_mut().for_each(|draft| draft.apply_equalities(&mut solver));
    let mut definitions: Vec<_> =
        drafts.into_iter().map(|draft| draft.finish(db, &mut solver)).collect();
    for definition in definitions.iter_mut().filter(|_| solver.has_overflowed()) {
        let message = format!(
            "a type in this definition has more than {} parts, so it is not checked",
            size::TYPE
        );
        definition.body.health = definition.body.health.max(Health::Unchecked);
        definition
            .problems
            .push(Problem::unsupported(Item::Body(definition.value).name(), message));
    }
    blame(db, &mut definitions, solver.take_failures());
    for definition in &mut definitions {
        refuse_deep_types(definition);
        definition.has_weak_variables |= !weak_constraints.is_empty();
        if definition.body.health != Health::WellTyped && !members.is_empty() {
            definition.ty = Type::error();
        }
    }
    Inferred { definitions, weak_constraints }
}

fn refuse_deep_types(definition: &mut Definition) {
    let (body, limit) = (&mut definition.body, size::TYPE_DEPTH);
    if body.health == Health::WellTyped && body.exprs.values().any(|expr| expr.ty.depth() > limit) {
        let message = format!(
            "a type in this definition is nested more than {limit} levels deep, so it is not checked"
        );
        body.health = Health::Unchecked;
        definition
            .problems
            .push(Problem::unsupported(Item::Body(definition.value).name(), message));
    }
}

fn check_declared<'db>(
    solver: &mut Solver<'db>,
    db: &'db dyn Db,
    value: ValueId,
    ty: &Type,
) -> Option<Draft> {
    let group = FxHashMap::default();
    let mut inference = Inference::new(db, solver, hir::body(db, value)?, &group, ty.clone());
    let (variables, context, rest) = ty.split_forall();
    inference.solver.descend();
    variables.iter().for_each(|variable| inference.solver.declare_rigid(variable.clone()));
    inference.solver.assume(context);
    inference.enter_top_level_signature(ty);
    let root = inference.root(rest);
    inference.draft.definition.body.root = inference.draft.definition.body.abstract_over(ty, root);
    Some(inference.draft)
}

fn infer_undeclared<'db>(
    solver: &mut Solver<'db>,
    db: &'db dyn Db,
    members: &[ValueId],
) -> Vec<Draft> {
    let sources: Vec<&hir::Body> =
        members.iter().filter_map(|&member| hir::body(db, member)).collect();
    let outer = solver.descend();
    let types: Vec<Type> = sources.iter().map(|_| solver.fresh()).collect();
    let group = sources.iter().map(|source| source.value).zip(types.iter().cloned()).collect();
    let infer = |(&source, ty): (&&'db hir::Body, &Type)| {
        let mut inference = Inference::new(db, solver, source, &group, ty.clone());
        if let Some(signature) = hir::signature(db, source.value) {
            inference.apply_partial_signature(signature, ty);
        }
        inference.draft.definition.body.root = inference.root(ty);
        inference.draft
    };
    let mut drafts: Vec<Draft> = sources.iter().zip(&types).map(infer).collect();
    solver.restore(outer);
    let is_restricted = sources.iter().any(|source| match &source.root {
        Root::Function(clauses) => {
            is_restricted(db, source.value.file(db), clauses, hir::signature(db, source.value))
        }
        Root::Pattern { .. } => true,
    });
    for (source, draft) in sources.iter().zip(&mut drafts) {
        let extensions = hir::extensions(db, source.value.file(db));
        if matches!(source.root, Root::Pattern { .. })
            && !extensions.contains(hir::Extension::MonomorphismRestriction)
            && !solver.own_metas(0, &types).constrained.is_empty()
        {
            let definition = &mut draft.definition;
            let location = Item::Body(source.value).name();
            definition.body.health = definition.body.health.max(Health::Unchecked);
            definition.problems.push(Problem::unsupported(location, OVERLOADED_PATTERN));
        }
    }
    let restriction = if is_restricted { Restriction::Unconstrained } else { Restriction::None };
    let generalization = solver.generalize(0, &types, restriction);
    let schemes: FxHashMap<ValueId, Type> = group
        .iter()
        .map(|(&value, ty)| (value, generalization.scheme(solver.resolve(ty))))
        .collect();
    for draft in &mut drafts {
        let body = &mut draft.definition.body;
        let (scheme, extent) =
            (&schemes[&draft.definition.value], body.extent_since(Watermark::default()));
        for &used in &draft.recursive_uses {
            if let ExprKind::Global(value) = body[used].kind {
                body.instantiate_recursive_use(used, &schemes[&value]);
            }
        }
        let foreign = generalization
            .variables
            .iter()
            .filter(|variable| !scheme.split_forall().0.contains(variable));
        draft
            .renamings
            .push((extent, foreign.map(|variable| (variable.clone(), unit_type(db))).collect()));
        body.root = body.abstract_over(scheme, body.root);
        draft.definition.ty = scheme.clone();
    }
    drafts
}

/// Whether the body has a splice or a quotation, whose type only its context tells.
pub(crate) fn has_generated_code(db: &dyn Db, value: ValueId) -> bool {
    let mut known = hir::references(db, value).iter().filter_map(|&used| KnownValue::of(db, used));
    known.any(|used| matches!(used, KnownValue::Spliced | KnownValue::Quoted))
}

/// Assigns each type error to its definition. If the group rests on something unknown, the errors
/// may be false, so it is only marked unchecked.
fn blame(db: &dyn Db, definitions: &mut [Definition], failures: Vec<Problem>) {
    let is_reliable =
        definitions.iter().all(|definition| definition.body.health == Health::WellTyped);
    if is_reliable && failures.is_empty() {
        return;
    }
    for definition in definitions {
        definition.body.health = definition.body.health.max(Health::Unchecked);
        let may_lack_instances = hir::has_unknown_items(db, definition.value.file(db));
        for failure in failures.iter().filter(|_| is_reliable) {
            let is_in_definition = failure.location.item == Item::Body(definition.value);
            if is_in_definition && uses_built_interface(db, definition.value) {
                let message = format!(
                    "{}; a type that a splice made may have changed since the last build",
                    failure.message
                );
                definition.problems.push(Problem::unsupported(failure.location, message));
            } else if is_in_definition
                && failure.code != Code::TypeMismatch
                && has_generated_code(db, definition.value)
            {
                let message = format!(
                    "a splice is not run, so this function is not checked: {}",
                    failure.message
                );
                definition.problems.push(Problem::unsupported(failure.location, message));
            } else if is_in_definition
                && (failure.code == Code::TypeMismatch || !may_lack_instances)
            {
                definition.body.health = Health::IllTyped;
                definition.problems.push(failure.clone());
            }
        }
    }
}

fn uses_built_interface(db: &dyn Db, value: hir::ValueId) -> bool {
    let mut modules =
        hir::references(db, value).iter().filter_map(|used| used.file(db).installed(db).as_ref());
    modules.any(|module| module.source.is_some())
}
