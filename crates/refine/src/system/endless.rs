//! Equations that may have no solution, and are withheld.

use hir::{Db, SourceFile, ValueId};
use logic::{Definition, Operator, Term};
use spec::LogicItem;

use crate::Warrant;
use crate::termination::{is_looping_measure, may_loop_through_class};

/// Whether this is the equation of a function that is known not to end, such as `repeat`, or of a
/// method whose end is not checked. With lengths in the logic, `repeat x = x : repeat x` would prove
/// anything.
pub(crate) fn is_endless_equation(db: &dyn Db, module: SourceFile, warrant: &Warrant) -> bool {
    fn always_calls(body: &Term, name: &logic::Symbol) -> bool {
        match body.as_apply() {
            Some((Operator::IfThenElse, [_, then, otherwise])) => {
                always_calls(then, name) && always_calls(otherwise, name)
            }
            _ => {
                body.as_call().is_some_and(|(callee, _)| callee.name == *name)
                    || (body.as_apply().is_some()
                        && body.children().iter().any(|part| always_calls(part, name)))
            }
        }
    }
    let Warrant::Equation(LogicItem::Value(value)) = *warrant else { return false };
    let (is_lazy, name) = (spec::flags(db, value).lazy, spec::value_symbol(db, value));
    if value.file(db).is_trusted(db) {
        return is_lazy;
    }
    if is_looping_measure(db, value) {
        return true;
    }
    if !is_lazy && hir::options(db, value.file(db)).termination && may_loop_through_class(db, value)
    {
        return true;
    }
    (is_lazy || !hir::options(db, value.file(db)).termination)
        && spec::function(db, module, &name).is_some_and(|function| {
            // `climb n = climb (n + 1)` is consistent, as any constant function meets it.
            let is_tail_call =
                |body: &Term| body.as_call().is_some_and(|(callee, _)| callee.name == name);
            matches!(&function.definition, Definition::Reflected(unfolding)
                if always_calls(&unfolding.body, &name)
                    && !is_tail_call(&unfolding.body)
                    && !(returns_stream(db, value) && is_guarded(&unfolding.body, &name)))
        })
}

/// Whether each constructor of the result's type has a field of that type. The solver takes data
/// types to have no cycles, and is sure to allow one only through such fields, which it boxes.
fn returns_stream(db: &dyn Db, value: ValueId) -> bool {
    let result = types::value_type(db, value).split_forall().2.split_function().1;
    let has_tail = |id: &hir::ConstructorId| {
        types::constructor_info(db, *id).field_types(result).contains(result)
    };
    result.as_data().is_some_and(|(id, _)| {
        !spec::has_finite_values(db, id)
            && types::data_info(db, id).constructors.iter().all(has_tail)
    })
}

/// Whether each recursive call is a tail of the stream that is returned, as in
/// `from n = n :> from (n + 1)`. Such an equation has a solution among the streams.
fn is_guarded(body: &Term, name: &logic::Symbol) -> bool {
    let is_call = |term: &Term| term.as_call().is_some_and(|(callee, _)| callee.name == *name);
    let is_free_of_calls = |term: &Term| {
        let mut is_free = true;
        term.walk(&mut |part| {
            is_free &= !is_call(part);
            is_free
        });
        is_free
    };
    match body.as_apply() {
        Some((Operator::IfThenElse, [condition, then, otherwise])) => {
            is_free_of_calls(condition) && is_guarded(then, name) && is_guarded(otherwise, name)
        }
        Some((Operator::Construct(_), fields)) => fields.iter().all(|field| {
            if field.sort() != body.sort() {
                is_free_of_calls(field)
            } else if is_call(field) {
                field.children().iter().all(is_free_of_calls)
            } else {
                is_guarded(field, name)
            }
        }),
        _ => is_free_of_calls(body),
    }
}
