//! Keeps proofs from resting on each other.
//!
//! The postcondition of a measure or a reflected function is an axiom wherever the function is
//! mentioned, so one proof can use another that it never calls.

use std::sync::Arc;

use hir::{Db, SourceFile, ValueId};
use logic::{Definition, Operator, Symbol, Theory};
use rustc_hash::FxHashSet;
use spec::{LogicItem, Role, Status};

use crate::Unit;
use crate::calls::{dependencies, references};

/// `unproved` are the members whose equations may be inconsistent.
pub(crate) fn withhold_circular_facts(
    db: &dyn Db,
    unit: Unit,
    unproved: &[ValueId],
    theory: &mut Theory,
) {
    let (module, members) = (unit.module(db), unit.members(db));
    for (name, function) in &mut theory.functions {
        let Some(LogicItem::Value(value)) = spec::item_of(db, module, name) else { continue };
        if unproved.contains(&value) {
            Arc::make_mut(function).definition = Definition::Uninterpreted;
        }
        let comes_later = || {
            let mut foundational =
                members.iter().filter(|own| foundations(db, module).contains(own));
            foundational.any(|own| rank(db, *own) <= rank(db, value))
        };
        if !function.postconditions.is_empty()
            && value.file(db) == module
            && (rests_on(db, module, &[value], members) || (value.has_body(db) && comes_later()))
        {
            Arc::make_mut(function).postconditions.clear();
        }
    }
}

pub(crate) fn rests_on(
    db: &dyn Db,
    module: SourceFile,
    users: &[ValueId],
    members: &[ValueId],
) -> bool {
    let needed = dependencies(db, module, users);
    members.iter().any(|member| needed.contains(member))
}

/// The values whose proofs some axiom rests on. Only they can be part of a circle.
#[salsa::tracked]
fn foundations(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    let gives_axiom = |value: &ValueId| {
        matches!(spec::role(db, module, *value), Some(Role::Measure | Role::Reflected))
            && spec::signature(db, module, *value).status == Status::Checked
    };
    let roots: Vec<_> = hir::values(db, module).iter().copied().filter(gives_axiom).collect();
    dependencies(db, module, &roots)
}

/// A total order in which a value comes after what it calls and, where it can, after what its
/// specification mentions.
#[salsa::tracked]
fn rank(db: &dyn Db, value: ValueId) -> (usize, usize, Symbol) {
    let module = value.file(db);
    let (mut reached, mut pending) = (FxHashSet::default(), vec![value]);
    while let Some(next) = pending.pop() {
        if next.file(db) == module && reached.insert(next) {
            pending.extend(references(db, next).iter().chain(&spec::flags(db, next).rewrite_with));
            spec::signature(db, module, next).ty.for_each_term(&mut |term| {
                term.walk(&mut |part| {
                    if let Some((Operator::Call(callee), _)) = part.as_apply()
                        && let Some(LogicItem::Value(mentioned)) =
                            spec::item_of(db, module, &callee.name)
                    {
                        pending.push(mentioned);
                    }
                    true
                });
            });
        }
    }
    (reached.len(), dependencies(db, module, &[value]).len(), spec::value_symbol(db, value).clone())
}
