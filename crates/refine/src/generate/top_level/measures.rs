//! What the proof of a claim may know of measures, and which measures the claim may define.

use hir::{Db, SourceFile};
use logic::{Definition, Operator, Sort, Term};
use rustc_hash::FxHashSet;
use spec::LogicItem;

use crate::Warrant;
use crate::builder::Builder;

/// Whether the formula applies an uninterpreted relation, declared by `measure` with no equations.
/// A constructor's claim of it needs no proof: all such claims hold if the relation is always true.
pub(super) fn is_open_relation(db: &dyn Db, module: SourceFile, formula: &Term) -> bool {
    let Some((callee, [_, _, ..])) = formula.as_call() else { return false };
    let item = spec::item_of(db, module, &callee.name);
    formula.sort().is_bool()
        && matches!(item, Some(LogicItem::Measure(_)))
        && spec::function(db, module, &callee.name).is_some_and(|function| {
            function.definition == Definition::Uninterpreted && function.postconditions.is_empty()
        })
}

/// The induction hypothesis: the measures in `claim` meet their postconditions on the fields.
pub(super) fn assume_of_fields(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    claim: &Term,
    built: &Term,
) {
    let mut calls = Vec::new();
    let mut visit = |part: &Term| {
        if let Some((_, [operand])) = part.as_call() {
            calls.extend(
                (!part.is_open() && built.children().contains(operand.holder()))
                    .then(|| part.clone()),
            );
        }
        true
    };
    claim.walk(&mut visit);
    let mut on_built = Vec::new();
    claim.walk(&mut |part| {
        on_built.extend(
            part.as_call()
                .filter(|(_, operands)| *operands == [built.clone()])
                .and_then(|_| equations_at(db, module, part)),
        );
        true
    });
    on_built.iter().for_each(|equation| equation.walk(&mut visit));
    for call in calls {
        let facts = postconditions(db, module, &call);
        let facts = facts.iter().map(|fact| fact.with_fields_well_formed(&Default::default()));
        builder.assume(Term::and(facts), Warrant::Typing);
    }
}

/// What the equations of a measure say of this call.
pub(super) fn equations_at(db: &dyn Db, module: SourceFile, call: &Term) -> Option<Term> {
    let function = spec::function(db, module, &call.as_call()?.0.name)?;
    let Definition::Measure(equations) = &function.definition else { return None };
    let facts: Vec<_> =
        equations.iter().filter_map(|equation| equation.instantiate(call)).collect();
    (!facts.is_empty()).then(|| Term::and(facts))
}

/// What the type of its function says of a call.
fn postconditions(db: &dyn Db, module: SourceFile, call: &Term) -> Vec<Term> {
    let function = call.as_call().and_then(|(callee, _)| spec::function(db, module, &callee.name));
    let axioms = function.iter().flat_map(|function| &function.postconditions);
    axioms.filter_map(|axiom| axiom.instantiate(call)).collect()
}

/// What the type of its function says of a call on well-formed operands.
pub(super) fn postconditions_at(db: &dyn Db, module: SourceFile, call: &Term) -> Term {
    Term::and(postconditions(db, module, call)).rewrite(&mut |part| {
        if part.as_well_formed().is_some() { Term::bool(true) } else { part }
    })
}

/// The calls on `built` of declared measures that have no equation for it. Such a measure may be
/// defined here once, in terms of its values at smaller arguments.
pub(super) fn open_calls(db: &dyn Db, module: SourceFile, claim: &Term, built: &Term) -> Vec<Term> {
    let mut may_be_circular = false;
    claim.walk(&mut |part| {
        may_be_circular |= may_rest_on_claim(db, module, part, built);
        !may_be_circular
    });
    if may_be_circular {
        return Vec::new();
    }
    let mut calls = Vec::new();
    claim.walk(&mut |part| {
        let is_declared =
            |name| matches!(spec::item_of(db, module, name), Some(LogicItem::Measure(_)));
        calls.extend(
            part.as_call().filter(|(callee, _)| is_declared(&callee.name)).map(|_| part.clone()),
        );
        true
    });
    let is_smaller = |call: &Term| {
        let mut operands =
            call.children().iter().filter(|operand| operand.sort().head() == built.sort().head());
        operands.all(|operand| operand.holder().as_variable().is_some())
    };
    let is_open = |call: &&Term| {
        let is_namesake = |other: &&Term| {
            other.as_call().map(|(callee, _)| &callee.name)
                == call.as_call().map(|(callee, _)| &callee.name)
        };
        call.children().contains(built)
            && !is_open_relation(db, module, call)
            && equations_at(db, module, call).is_none()
            && calls.iter().filter(is_namesake).all(|other| other == *call || is_smaller(other))
    };
    calls.iter().filter(is_open).cloned().collect()
}

/// Whether the call may depend on what a claim defines at a value that is no part of `built`.
fn may_rest_on_claim(db: &dyn Db, module: SourceFile, call: &Term, built: &Term) -> bool {
    let Some((callee, operands)) = call.as_call() else { return false };
    let declaration = |name: &logic::Symbol| match spec::item_of(db, module, name) {
        Some(LogicItem::Measure(id)) => Some(id),
        _ => None,
    };
    let is_other_value = |operand: &Term| {
        let is_of_project = matches!(operand.sort().head(), logic::Head::Named(name)
            if spec::type_of(db, module, name).is_some_and(|id| id.file(db).is_source(db)));
        is_of_project && operand != built && operand.holder().as_variable().is_none()
    };
    let is_open_elsewhere = declaration(&callee.name).is_some()
        && !is_open_relation(db, module, call)
        && equations_at(db, module, call).is_none()
        && operands.iter().any(is_other_value);
    is_open_elsewhere
        || reached_from(db, module, &callee.name).iter().any(|name| {
            *name != callee.name && declaration(name).is_some_and(|id| id.file(db).is_source(db))
        })
}

/// Whether every call in an equation that can lead back to its measure is on a field.
pub(super) fn is_well_founded(
    db: &dyn Db,
    module: SourceFile,
    defined: &Term,
    fact: &Term,
) -> bool {
    let Some((measure, [built])) = defined.as_call() else { return true };
    let mut is_founded = true;
    fact.walk(&mut |part| {
        if let Some((Operator::Call(callee), operands)) = part.as_apply() {
            let is_on_field =
                operands.first().is_some_and(|operand| is_part_of(db, module, operand, built));
            // A class measure at another type is another function.
            let is_other_instance = callee.name == measure.name
                && operands.first().is_some_and(|operand| {
                    matches!(operand.sort().head(), logic::Head::Named(_))
                        && operand.sort().head() != built.sort().head()
                        && has_library_instance(db, module, &measure.name, operand.sort())
                });
            is_founded &= part == defined
                || is_on_field
                || is_other_instance
                || !reached_from(db, module, &callee.name).contains(&measure.name);
        }
        is_founded
    });
    // `m (C x) = 1 + m (C x)` has the call that it defines on both sides.
    let is_circular = fact.as_equality().is_some_and(|(left, right)| {
        left == defined && spec::satisfiable(fact, defined).is_false() && right != defined
    });
    is_founded && !is_circular
}

/// Whether the library gives the class measure its instance at this sort. Unlike the project's, its
/// equations cannot lead to another instance.
fn has_library_instance(
    db: &dyn Db,
    module: SourceFile,
    measure: &logic::Symbol,
    sort: &Sort,
) -> bool {
    let Some(LogicItem::Measure(id)) = spec::item_of(db, module, measure) else { return false };
    let mut parts = spec::measure_parts(db, module, id).into_iter();
    parts.any(|part| {
        let parameter = spec::measure_statements(db, part)
            .and_then(|statements| statements.function.sort().as_function());
        part.file(db).is_trusted(db)
            && parameter.is_some_and(|(parameter, _)| parameter.head() == sort.head())
    })
}

fn is_part_of(db: &dyn Db, module: SourceFile, operand: &Term, built: &Term) -> bool {
    let is_endless = matches!(built.sort().head(), logic::Head::Named(name)
        if spec::type_of(db, module, name).is_some_and(|id| !spec::has_finite_values(db, id)));
    !is_endless && built.children().contains(operand.holder())
}

/// The function, and those that its definition leads to.
fn reached_from(
    db: &dyn Db,
    module: SourceFile,
    start: &logic::Symbol,
) -> FxHashSet<logic::Symbol> {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![start.clone()]);
    while let Some(name) = pending.pop() {
        let Some(function) =
            spec::function(db, module, &name).filter(|_| seen.insert(name.clone()))
        else {
            continue;
        };
        let bodies = match &function.definition {
            Definition::Uninterpreted => Vec::new(),
            Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
                vec![&unfolding.body]
            }
            Definition::Measure(equations) => {
                equations.iter().map(|equation| &equation.fact).collect()
            }
        };
        for body in bodies {
            body.walk(&mut |part| {
                if let Some((Operator::Call(callee), _)) = part.as_apply() {
                    pending.push(callee.name.clone());
                }
                true
            });
        }
    }
    seen
}
