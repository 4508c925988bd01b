//! Which `lazy` marks are needed. People mark functions so when Liquid Haskell cannot see that they
//! end, and what such a function promises would otherwise count only once it is evaluated.

use hir::{Db, ValueId};
use logic::{Definition, Operator, Term};
use spec::{LogicItem, Role};

use super::{ends_everywhere, may_loop_through_class};
use crate::groups::{groups, recursive_group};

/// Whether the value is marked `lazy`, and is not one with a promise that is seen to end all the same.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_trusted_to_end(db: &dyn Db, value: ValueId) -> bool {
    spec::flags(db, value).lazy && !is_seen_to_end(db, value)
}

/// Whether each cycle of calls through the value passes a `lazy` function of the logic. That one is
/// trusted to end, so the value's own equation adds no recursion.
#[salsa::tracked(returns(copy))]
pub(crate) fn recurs_only_through_lazy(db: &dyn Db, value: ValueId) -> bool {
    let Some(group) = recursive_group(db, value) else { return false };
    let is_trusted = |member: ValueId| {
        spec::flags(db, member).lazy
            && !is_looping_measure(db, member)
            && matches!(
                spec::role(db, member.file(db), member),
                Some(Role::Measure | Role::Reflected)
            )
    };
    let others: Vec<_> = group.iter().copied().filter(|member| !is_trusted(*member)).collect();
    groups(db, &others).iter().all(|cycle| !(cycle.is_recursive && cycle.members.contains(&value)))
}

fn is_seen_to_end(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    !module.is_trusted(db)
        && hir::import_cycle(db, module).len() == 1
        && (is_lemma(db, value) || has_guarded_promise(db, value))
        && types::body(db, value).is_some_and(|body| !has_local_recursion(body))
        && !may_loop_through_class(db, value)
        && ends_everywhere(db, value)
}

fn is_lemma(db: &dyn Db, value: ValueId) -> bool {
    *types::value_type(db, value).split_forall().2.split_function().1 == types::unit_type(db)
}

/// Whether the function is recursive, and the mark would keep its postcondition from its callers.
/// A function on streams does take its argument apart for ever.
fn has_guarded_promise(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let signature = spec::signature(db, module, value);
    let (parameters, result) = signature.ty.split_function();
    let mut types = parameters.iter().map(|(_, ty)| *ty).chain([result]);
    signature.status == spec::Status::Checked
        && !result.is_trivial()
        && recursive_group(db, value).is_some()
        && !spec::result_has_value(db, module, &signature.ty)
        && !types.any(|ty| spec::may_be_stream(db, module, ty))
}

fn has_local_recursion(body: &types::Body) -> bool {
    spec::binding_groups(body).iter().any(|group| group.is_recursive)
}

/// Whether it is a `lazy` measure that calls itself on something other than a field. An equation
/// such as `size (Node t) = 1 + size (Node t)` would prove anything, and make any metric fall.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_looping_measure(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    spec::flags(db, value).lazy
        && !module.is_trusted(db)
        && spec::role(db, module, value) == Some(Role::Measure)
        && !ends_everywhere(db, value)
        && recursive_group(db, value)
            .is_some_and(|group| !group.iter().all(|member| recurs_on_fields(db, *member, group)))
}

/// Whether the member is a measure whose equations call the group on fields alone.
fn recurs_on_fields(db: &dyn Db, member: ValueId, group: &[ValueId]) -> bool {
    let module = member.file(db);
    let function = spec::function(db, module, &spec::value_symbol(db, member));
    let Some(Definition::Measure(equations)) = function.as_ref().map(|found| &found.definition)
    else {
        return false;
    };
    equations.iter().all(|equation| {
        let Some((defined, body)) = equation.fact.as_equality() else { return false };
        let mut descends = *defined == equation.call;
        body.walk(&mut |part| {
            if let Some((Operator::Call(callee), operands)) = part.as_apply() {
                descends &= match spec::item_of(db, module, &callee.name) {
                    Some(LogicItem::Value(other)) if group.contains(&other) => {
                        operands.first().is_some_and(is_within_field)
                    }
                    Some(LogicItem::Local(..)) => false,
                    _ => true,
                };
            }
            descends
        });
        descends
    })
}

/// The variables of an equation are the fields of its constructor.
fn is_within_field(term: &Term) -> bool {
    match term.as_apply() {
        Some((Operator::Select(..) | Operator::Invoke, [whole, ..])) => is_within_field(whole),
        _ => term.as_variable().is_some(),
    }
}
