//! Recursion that passes through a class, where no call shows what decreases.

use hir::{Code, Db, InstanceId, Item, Problem, ProblemKind, ValueId, ValueKind};
use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashSet;
use spec::RefinementType;
use types::{ExprKind, InstanceOrigin, Predicate, Type};

use crate::calls::{instance_method, methods_of, overloaded_uses, references};
use crate::signatures::checked_type;

/// Defaults that are written in terms of each other loop, unless the instance defines one of them.
pub(crate) fn circular_defaults(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let instance = types::instance_info(db, id);
    let class = instance.class.filter(|_| {
        matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass)
    })?;
    let methods = &types::class_info(db, class).methods;
    let mut graph = DiGraphMap::<usize, ()>::new();
    for (caller, method) in methods.iter().enumerate() {
        let default = method.default.filter(|code| {
            instance.definition_of(method.id).is_none() && !spec::flags(db, *code).lazy
        });
        for used in default.iter().flat_map(|code| hir::references(db, *code)) {
            let callee = methods.iter().position(|other| other.id == *used);
            callee.into_iter().for_each(|callee| _ = graph.add_edge(caller, callee, ()));
        }
    }
    let mut cycle = kosaraju_scc(&graph).into_iter().find(|group| group.len() > 1)?;
    cycle.sort_unstable();
    let names: Vec<_> =
        cycle.iter().map(|position| format!("`{}`", methods[*position].id.name(db))).collect();
    let message = format!(
        "this instance has to define one of {}, whose defaults call each other",
        names.join(", ")
    );
    Some(Problem::new(Item::Instance(id).name(), ProblemKind::Totality, Code::Totality, message))
}

/// A default that promises something may not reach itself through this instance. If it then never
/// returned, it would prove any promise.
pub(crate) fn circular_promises(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let class =
        types::instance_info(db, id).class.filter(|class| !class.file(db).is_trusted(db))?;
    let (methods, code) = (&types::class_info(db, class).methods, methods_of(db, id));
    let defaults =
        methods.iter().filter_map(|method| method.default).filter(|default| code.contains(default));
    let circular = defaults.filter(|&default| !spec::flags(db, default).lazy).find(|&default| {
        (promises(db, default) && is_circular_default(db, id, default))
            || (is_called_back(db, default)
                && reached_from(db, default).iter().any(|&code| promises(db, code)))
    })?;
    let message = format!(
        "the default of `{}` may call itself through this instance, where termination cannot be checked",
        circular.name(db)
    );
    Some(Problem::unsupported(Item::Instance(id).name(), message))
}

/// Whether the default of a method may reach itself through this instance.
pub(crate) fn is_circular_default(db: &dyn Db, id: InstanceId, default: ValueId) -> bool {
    let Some(class) = types::instance_info(db, id).class else { return false };
    let (methods, code) = (&types::class_info(db, class).methods, methods_of(db, id));
    let at_this_instance = |method: ValueId| {
        code.iter().copied().find(|&code| hir::implemented_method(db, code) == Some(method))
    };
    let (mut seen, mut pending) = (FxHashSet::default(), references(db, default).to_vec());
    while let Some(value) = pending.pop() {
        let is_generic = |premise: &Predicate| premise.types().all(|ty| ty.as_data().is_none());
        let takes_dictionary =
            || types::value_type(db, value).split_forall().1.iter().any(is_generic);
        if !value.file(db).is_trusted(db) && seen.insert(value) {
            if methods.iter().any(|method| method.id == value) {
                pending.extend(at_this_instance(value));
            } else if code.contains(&value) || takes_dictionary() {
                pending.extend(references(db, value));
            }
        }
    }
    seen.contains(&default) || is_called_back(db, default)
}

/// The project's code that the default may run by plain calls, itself included.
fn reached_from(db: &dyn Db, default: ValueId) -> IndexSet<ValueId> {
    let (mut reached, mut next) = (IndexSet::from([default]), 0);
    while let Some(&value) = reached.get_index(next) {
        let callees = references(db, value).iter();
        reached.extend(
            callees.filter(|callee| callee.has_body(db) && !callee.file(db).is_trusted(db)),
        );
        next += 1;
    }
    reached
}

/// Whether that code names an instance that has this default, as `fallback n = size (n :: Int)` does.
fn is_called_back(db: &dyn Db, default: ValueId) -> bool {
    let runs_default = |&caller: &ValueId| methods_handed_over(db, caller).contains(&default);
    !default.file(db).is_trusted(db) && reached_from(db, default).iter().any(runs_default)
}

/// Whether a method that never returned could prove something false: it has a postcondition, or a
/// result type that need not have a value.
fn promises(db: &dyn Db, method: ValueId) -> bool {
    let (module, ty) = (method.file(db), checked_type(db, method));
    let plain = types::value_type(db, method);
    let (_, context, function) = plain.split_forall();
    let (parameters, result) = function.split_function();
    // A dictionary or an argument may supply the values of the variables that it mentions.
    let sources = context.iter().flat_map(Predicate::types).chain(parameters.iter().copied());
    let supplied = sources.flat_map(Type::free_variables).map(Type::variable);
    let given: Vec<_> = supplied.chain(parameters.iter().copied().cloned()).collect();
    let with_supplies = RefinementType::trivial(db, &Type::functions(given, result.clone()));
    !ty.split_function().1.is_trivial() || !spec::result_has_value(db, module, &with_supplies)
}

/// Whether a method that promises something can reach itself by handing its instance to other code.
pub(crate) fn recurses_through_class(db: &dyn Db, method: ValueId) -> bool {
    is_written_method(db, method) && promises(db, method) && may_loop_through_class(db, method)
}

/// Whether it is an instance's method outside the library, whose own are tested against GHC's.
fn is_written_method(db: &dyn Db, value: ValueId) -> bool {
    matches!(value.kind(db), ValueKind::InstanceMethod(_)) && !value.file(db).is_trusted(db)
}

/// Whether a written method can reach itself by handing its instance to other code.
#[salsa::tracked(returns(copy))]
pub(crate) fn may_loop_through_class(db: &dyn Db, method: ValueId) -> bool {
    if !is_written_method(db, method) {
        return false;
    }
    let (mut seen, mut pending) = (FxHashSet::default(), vec![(method, false)]);
    while let Some((value, is_indirect)) = pending.pop() {
        if hir::import_cycle(db, method.file(db)).contains(&value.file(db))
            && seen.insert((value, is_indirect))
        {
            pending.extend(references(db, value).iter().map(|callee| (*callee, is_indirect)));
            pending.extend(methods_handed_over(db, value).into_iter().map(|callee| (callee, true)));
        }
    }
    seen.contains(&(method, true))
}

/// The methods of the instances that a body passes to overloaded code. Past the limit on
/// dictionaries the body is unchecked, and so is its file.
fn methods_handed_over(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let (module, mut found) = (value.file(db), Vec::new());
    let Some(body) = types::body(db, value) else { return found };
    let of_globals = overloaded_uses(db, body).into_iter().map(|(callee, arguments)| {
        (types::value_type(db, callee), arguments, instance_method(db, module, callee, arguments))
    });
    let of_others = body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::TypeApply(head, arguments)
            if !matches!(body[*head].kind, ExprKind::Global(_)) =>
        {
            Some((&body[*head].ty, &arguments[..], None))
        }
        _ => None,
    });
    for (scheme, arguments, direct) in of_globals.chain(of_others) {
        let mut constraints = spec::constraints_at(scheme, arguments);
        if let Some((definition, types)) = direct
            && let ValueKind::InstanceMethod(instance) = definition.kind(db)
        {
            let context = types::instance_info(db, instance).context.iter();
            constraints.splice(
                ..constraints.len().min(1),
                context.map(|premise| premise.substitute(&types)),
            );
        }
        for dictionary in spec::dictionaries(db, module, &constraints).unwrap_or_default() {
            found.extend(methods_of(db, dictionary.instance));
        }
    }
    found
}
