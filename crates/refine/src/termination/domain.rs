//! Where the equation of a reflected function may be used.
//!
//! A metric shows that a function ends on the arguments that meet its precondition. On others it
//! may loop, and an equation such as `f n = 1 + f n` would prove anything.

use std::sync::Arc;

use hir::{Db, SourceFile, ValueId};
use logic::{Definition, Substitution, Term, Theory};
use spec::{LogicItem, Shape};

use super::{Member, Name, is_structural};
use crate::calls::dependencies;
use crate::unit::groups;

/// Puts each such equation under its precondition, and returns the preconditions.
pub(crate) fn restrict_to_domains(
    db: &dyn Db,
    module: SourceFile,
    theory: &mut Theory,
) -> Vec<Term> {
    let mut domains = Vec::new();
    for (name, function) in &mut theory.functions {
        if let Definition::Reflected(unfolding) = &function.definition
            && let Some(LogicItem::Value(value)) = spec::item_of(db, module, name)
            && let domain = domain(db, value, &unfolding.call)
            && !domain.is_true()
            && !ends_everywhere(db, value)
            && let Definition::Reflected(unfolding) = &mut Arc::make_mut(function).definition
        {
            unfolding.body =
                Term::if_then_else(domain.clone(), unfolding.body.clone(), unfolding.call.clone());
            domains.push(domain);
        }
    }
    domains
}

fn domain(db: &dyn Db, value: ValueId, call: &Term) -> Term {
    let mut ty = &spec::signature(db, value.file(db), value).ty;
    while let Shape::Forall { body, .. } = ty.shape() {
        ty = body;
    }
    let (mut arguments, mut conditions) = (Substitution::default(), Vec::new());
    for ((binder, parameter), operand) in ty.split_function().0.into_iter().zip(call.children()) {
        let concrete =
            parameter.conjuncts().iter().filter(|own| own.as_abstract(parameter.value()).is_none());
        let mut here = arguments.clone();
        here.insert(parameter.value().clone(), operand.clone());
        conditions.extend(concrete.map(|own| here.apply(&own.term)));
        arguments.insert(binder.clone(), operand.clone());
    }
    Term::and(conditions)
}

#[salsa::tracked(returns(copy))]
fn ends_everywhere(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let reached: Vec<_> = dependencies(db, module, &[value]).into_iter().collect();
    let mut recursive = groups(db, &reached).into_iter().filter(|group| group.is_recursive);
    recursive.find(|group| group.members.contains(&value)).is_none_or(|group| {
        let member = |&own| {
            types::body(db, own).map(|body| Member {
                name: Name::Global(own),
                body,
                value: body.root,
            })
        };
        is_structural(db, module, &group.members.iter().filter_map(member).collect::<Vec<_>>())
    })
}
