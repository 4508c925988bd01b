//! Recursion that passes through a class, where no call shows what decreases.

use hir::{ClassId, Code, Db, InstanceId, Item, Problem, ProblemKind, ValueId, ValueKind};
use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashSet;
use spec::RefinementType;
use types::{ExprKind, InstanceOrigin, Predicate, Type, TypeVariable};

use crate::calls::{defined_locals, instance_method, methods_of, overloaded_uses, references};
use crate::parametricity::{Freedom, freedom};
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
            || may_be_handed_itself(db, default)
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
    !checked_type(db, method).split_function().1.is_trivial() || !has_plain_result(db, method)
}

/// Whether the method's result type has a value, if its refinements are left aside.
fn has_plain_result(db: &dyn Db, method: ValueId) -> bool {
    let module = method.file(db);
    let (variables, context, function) = types::value_type(db, method).split_forall();
    let (parameters, result) = function.split_function();
    let has_value = |given: &[Type], ty: &Type| {
        let function = Type::functions(given.to_vec(), ty.clone());
        spec::result_has_value(db, module, &RefinementType::trivial(db, &function))
    };
    let is_made = |variable: &&TypeVariable| {
        let ty = Type::variable((*variable).clone());
        freedom(db, module, context, variable, &ty) != Freedom::Full
    };
    let made = variables.iter().filter(is_made).cloned().map(Type::variable);
    let mut given: Vec<_> = made.chain(parameters.iter().copied().cloned()).collect();
    // A `Tree a` supplies an `a`, but an `[a]` need not, and an `a -> b` needs an `a` to supply a `b`.
    let mut holders: Vec<_> = parameters.into_iter().filter(|ty| !has_value(&[], ty)).collect();
    while let Some(position) = holders
        .iter()
        .position(|holder| holder.split_function().0.iter().all(|input| has_value(&given, input)))
    {
        given.extend(holders.remove(position).free_variables().into_iter().map(Type::variable));
    }
    has_value(&given, result)
}

/// Whether a method that promises something can reach itself by handing its instance to other code.
pub(crate) fn recurses_through_class(db: &dyn Db, method: ValueId) -> bool {
    is_written_method(db, method)
        && promises(db, method)
        && (may_loop_through_class(db, method) || may_be_handed_itself(db, method))
}

/// Whether a method whose result type may be empty can run a dictionary of its own class that no call
/// in sight chooses. With `data Self = forall a. Run a => Self a` and `run _ s@(Self x) = run x s`, it
/// is whoever packs a `Self` that closes the circle.
fn may_be_handed_itself(db: &dyn Db, method: ValueId) -> bool {
    let (module, ty) = (method.file(db), checked_type(db, method));
    let has_result = match ty.split_function().1.is_trivial() {
        true => has_plain_result(db, method),
        false => spec::result_has_value(db, module, &ty),
    };
    let declared = hir::implemented_method(db, method).filter(|_| !has_result);
    let Some(ValueKind::Method(class)) = declared.map(|declared| declared.kind(db)) else {
        return false;
    };
    let (mut reached, mut next) = (IndexSet::from([method]), 0);
    while let Some(&value) = reached.get_index(next) {
        next += 1;
        let mut callees = [references(db, value), &methods_handed_over(db, value)].concat();
        for received in received_classes(db, value) {
            if received == class {
                return true;
            }
            let files = hir::visible_modules(db, module).iter().filter(|file| file.is_source(db));
            let instances = files.flat_map(|file| hir::instances(db, *file));
            let of_class =
                instances.filter(|id| types::instance_info(db, **id).class == Some(received));
            callees.extend(of_class.flat_map(|id| methods_of(db, *id)));
        }
        reached.extend(callees.into_iter().filter(|callee| callee.file(db).is_source(db)));
    }
    false
}

/// The classes of the dictionaries that the value's code is given other than by a plain call: by a
/// match, as a callback, or as a method. An instance's `C a => C [a]` does not count, as that
/// dictionary is a smaller one.
fn received_classes(db: &dyn Db, value: ValueId) -> Vec<ClassId> {
    let Some(body) = types::body(db, value) else { return Vec::new() };
    let mut received = spec::revealed(db, body);
    let named: FxHashSet<_> =
        defined_locals(body).map(|(_, code)| code).chain([body.root]).collect();
    for (id, expr) in body.exprs.iter() {
        if matches!(expr.kind, ExprKind::TypeLambda(..)) && !named.contains(&id) {
            received.extend_from_slice(expr.ty.split_forall().1);
        }
    }
    if let Some(declared) = hir::implemented_method(db, value) {
        // The first constraint of a method is its class.
        let context = types::value_type(db, declared).split_forall().1;
        received.extend(context.iter().skip(1).cloned());
    }
    if let ValueKind::InstanceMethod(instance) = value.kind(db) {
        let context = types::instance_info(db, instance).context.iter();
        received.extend(context.filter(|premise| premise.types().any(names_data_type)).cloned());
    }
    let class_of = |premise: &Predicate| match premise {
        Predicate::Class(class, _) => Some(*class),
        Predicate::Equal(..) | Predicate::Other(_) => None,
    };
    types::with_superclasses(db, &received).iter().filter_map(class_of).collect()
}

fn names_data_type(ty: &Type) -> bool {
    let mut found = ty.as_data().is_some();
    ty.kind().for_each_child(|child| found = found || names_data_type(child));
    found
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
