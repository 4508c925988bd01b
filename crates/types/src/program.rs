//! Which bodies are inferred together, and in what order.
//!
//! A value with a signature is checked on its own. Values without are inferred in groups that use
//! each other. The monomorphism restriction can leave *weak* variables in such a type, which any
//! function of the module may decide. So a result is first *provisional*, and only if it mentions
//! weak variables does it wait for the rest of the module before it is *settled*.

use std::sync::Arc;

use hir::{Db, Item, Problem, SourceFile, ValueId};
use rustc_hash::FxHashMap;

use crate::core::{Body, Health};
use crate::dependencies::components;
use crate::infer::Definition;
use crate::infer::group::{Inferred, has_generated_code, infer_group};
use crate::known::unit_type;
use crate::self_selection::bind_selected_fields;
use crate::signatures::declared_type;
use crate::solver::Solver;
use crate::substitute::Substitution;
use crate::ty::{Contents, Flavor, Predicate, Type};

/// The Core of a value. `None` for fields, class methods and foreign imports.
pub fn body(db: &dyn Db, value: ValueId) -> Option<&Body> {
    settled(db, value).map(|definition| &definition.body)
}

pub(crate) fn settled(db: &dyn Db, value: ValueId) -> Option<&Definition> {
    let definition = provisional(db, value)?;
    if definition.has_weak_variables { strengthened(db, value) } else { Some(definition) }
}

fn provisional(db: &dyn Db, value: ValueId) -> Option<&Definition> {
    inferred_with(db, value).definitions.iter().find(|definition| definition.value == value)
}

/// The type that other bodies of the same module see for a value without a signature.
#[salsa::tracked]
pub(crate) fn provisional_type(db: &dyn Db, value: ValueId) -> Type {
    provisional(db, value).map_or_else(Type::error, |definition| definition.ty.clone())
}

/// The result for the group that `value` is in.
fn inferred_with(db: &dyn Db, value: ValueId) -> &Inferred {
    let leader = if is_inferred(db, value) { group(db, value).first().copied() } else { None };
    inferred(db, leader.unwrap_or(value))
}

#[salsa::tracked]
fn inferred(db: &dyn Db, leader: ValueId) -> Inferred {
    let _span = tracing::debug_span!("types", function = %leader.name(db)).entered();
    let mut inferred =
        infer_group(db, leader, if is_inferred(db, leader) { group(db, leader) } else { &[] });
    for definition in &mut inferred.definitions {
        bind_selected_fields(db, definition.value, &mut definition.body);
        // The result is kept for as long as the database.
        let Body { exprs, patterns, locals, .. } = &mut definition.body;
        exprs.shrink_to_fit();
        patterns.shrink_to_fit();
        locals.shrink_to_fit();
    }
    inferred
}

fn is_inferred(db: &dyn Db, value: ValueId) -> bool {
    declared_type(db, value).is_none()
}

/// The values without signatures that `value`, itself without one, is recursive with, and itself.
#[salsa::tracked(returns(deref))]
fn group(db: &dyn Db, value: ValueId) -> Arc<[ValueId]> {
    if inferred_references(db, value).iter().all(|&other| other == value) {
        return [value].into();
    }
    recursive_groups(db, value.file(db)).get(&value).cloned().unwrap_or_else(|| [value].into())
}

/// The values of the same module, without signatures, that a body mentions.
#[salsa::tracked(returns(deref))]
fn inferred_references(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let references = hir::references(db, value).iter().copied();
    references.filter(|other| other.file(db) == value.file(db) && is_inferred(db, *other)).collect()
}

#[salsa::tracked]
fn recursive_groups(db: &dyn Db, module: SourceFile) -> FxHashMap<ValueId, Arc<[ValueId]>> {
    let mut values = hir::values(db, module).to_vec();
    values.retain(|&value| is_inferred(db, value));
    let positions: FxHashMap<ValueId, usize> = values.iter().copied().zip(0..).collect();
    let uses = |position: usize| {
        inferred_references(db, values[position])
            .iter()
            .filter_map(|used| positions.get(used).copied())
    };
    let mut groups = FxHashMap::default();
    for component in
        components(values.len(), uses).into_iter().filter(|component| component.len() > 1)
    {
        let mut members: Vec<ValueId> =
            component.into_iter().map(|position| values[position]).collect();
        // By name, so that the order of declarations has no effect on the types.
        members.sort_by_key(|member| member.name(db));
        let members: Arc<[ValueId]> = members.into();
        groups.extend(members.iter().map(|&member| (member, members.clone())));
    }
    groups
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct WeakSolution {
    substitution: Substitution,
    problems: Vec<Problem>,
}

#[salsa::tracked]
fn weak_solution(db: &dyn Db, module: SourceFile) -> WeakSolution {
    let has_weak_type = |&value: &ValueId| provisional_type(db, value).contains(Contents::WEAK);
    let mut solver = Solver::new(db, module);
    let mut is_reliable = !hir::has_unknown_items(db, module);
    for value in hir::values(db, module).iter().filter(|value| value.has_body(db)) {
        if !is_inferred(db, *value) && !inferred_references(db, *value).iter().any(has_weak_type) {
            continue;
        }
        let inferred = inferred_with(db, *value);
        let Some(leader) = inferred.definitions.first().filter(|leader| leader.value == *value)
        else {
            continue;
        };
        is_reliable &= !has_generated_code(db, *value);
        if leader.body.health != Health::WellTyped {
            // This broken body might have fixed the type of a weak variable, so errors about that
            // variable in other bodies may be false.
            is_reliable &= !leader.has_weak_variables;
            continue;
        }
        for (predicate, location) in &inferred.weak_constraints {
            match predicate.map(|ty| solver.open_weak(ty)) {
                Predicate::Equal(weak, ty) => solver.equate(&ty, &weak, *location),
                predicate => solver.want(predicate, *location),
            }
        }
    }
    solver.finish_module();
    let mut problems = solver.take_failures();
    for problem in problems.iter_mut().filter(|_| !is_reliable) {
        *problem = Problem::unsupported(
            problem.location,
            "the type of this depends on code that was not checked",
        );
    }
    WeakSolution { substitution: solver.weak_solutions().into_iter().collect(), problems }
}

/// A provisional definition with its weak variables replaced.
#[salsa::tracked(returns(as_ref))]
fn strengthened(db: &dyn Db, value: ValueId) -> Option<Definition> {
    let mut definition = provisional(db, value)?.clone();
    let solution = weak_solution(db, value.file(db));
    let strengthen = |ty: &Type| {
        ty.replace_variables(Contents::WEAK, &mut |variable| {
            let is_weak = matches!(variable.flavor, Flavor::Weak(..));
            is_weak.then(|| {
                solution.substitution.get(variable).cloned().unwrap_or_else(|| unit_type(db))
            })
        })
    };
    definition.body.map_types(definition.body.extent_since(Default::default()), strengthen);
    definition.ty = strengthen(&definition.ty);
    for problem in
        solution.problems.iter().filter(|problem| problem.location.item == Item::Body(value))
    {
        let health = if problem.kind.is_error() { Health::IllTyped } else { Health::Unchecked };
        definition.body.health = definition.body.health.max(health);
        definition.problems.push(problem.clone());
    }
    Some(definition)
}

/// The declared or inferred type of a value. It holds an error type if it cannot be known.
pub fn value_type(db: &dyn Db, value: ValueId) -> &Type {
    declared_type(db, value).unwrap_or_else(|| inferred_type(db, value))
}

/// A separate query, so that an edit of a body reruns its users only if its type changes.
#[salsa::tracked]
fn inferred_type(db: &dyn Db, value: ValueId) -> Type {
    settled(db, value).map_or_else(Type::error, |definition| definition.ty.clone())
}
