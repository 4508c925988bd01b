//! Recursion that passes through a class, where no call shows what decreases.

use hir::{Code, Db, InstanceId, Item, Problem, ProblemKind, ValueId, ValueKind};
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashSet;
use types::{ExprKind, InstanceOrigin};

use crate::calls::{instance_method, references};
use crate::dictionaries;
use crate::signatures::{checked_type, without_promises};

/// Defaults that are written in terms of each other loop, unless the instance defines one of them.
pub(crate) fn circular_defaults(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let instance = types::instance_info(db, id);
    let class = instance.class.filter(|_| instance.origin == InstanceOrigin::Written)?;
    let methods = &types::class_info(db, class).methods;
    let mut graph = DiGraphMap::<usize, ()>::new();
    for (caller, method) in methods.iter().enumerate() {
        let default = method.default.filter(|own| {
            instance.definition_of(method.id).is_none() && !spec::flags(db, *own).lazy
        });
        for used in default.iter().flat_map(|own| hir::references(db, *own)) {
            let callee = methods.iter().position(|own| own.id == *used);
            callee.into_iter().for_each(|callee| _ = graph.add_edge(caller, callee, ()));
        }
    }
    let mut cycle = kosaraju_scc(&graph).into_iter().find(|group| group.len() > 1)?;
    cycle.sort_unstable();
    let names: Vec<_> =
        cycle.iter().map(|own| format!("`{}`", methods[*own].id.name(db))).collect();
    let message = format!(
        "this instance has to define one of {}, whose defaults call each other",
        names.join(", ")
    );
    Some(Problem::new(Item::Instance(id).name(), ProblemKind::Totality, Code::Totality, message))
}

/// Whether a method that promises something can reach itself by handing its instance to other
/// code. If it then never returned, it would prove any promise.
pub(crate) fn recurses_through_class(db: &dyn Db, method: ValueId) -> bool {
    let is_method =
        matches!(method.kind(db), ValueKind::InstanceMethod(_) | ValueKind::DefaultMethod(_));
    // The library's promises are tested against the real instances.
    if !is_method || method.file(db).is_trusted(db) {
        return false;
    }
    let ty = checked_type(db, method);
    if ty == without_promises(&ty) || ty.is_trivial() {
        return false;
    }
    if let ValueKind::DefaultMethod(_) = method.kind(db) {
        return hir::implemented_method(db, method)
            .is_some_and(|own| references(db, method).contains(&own));
    }
    let (mut seen, mut pending) = (FxHashSet::default(), vec![(method, false)]);
    while let Some((value, is_indirect)) = pending.pop() {
        if value.file(db) == method.file(db) && seen.insert((value, is_indirect)) {
            pending.extend(references(db, value).iter().map(|own| (*own, is_indirect)));
            pending.extend(methods_handed_over(db, value).into_iter().map(|own| (own, true)));
        }
    }
    seen.contains(&(method, true))
}

/// The methods of the instances that a body passes to overloaded code.
fn methods_handed_over(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let (module, mut found) = (value.file(db), Vec::new());
    let Some(body) = types::body(db, value) else { return found };
    for expr in body.exprs.values() {
        let ExprKind::TypeApply(head, arguments) = &expr.kind else { continue };
        let ExprKind::Global(callee) = body[*head].kind else { continue };
        let constraints = match instance_method(db, module, callee, arguments) {
            Some((definition, types)) => {
                let ValueKind::InstanceMethod(own) = definition.kind(db) else { continue };
                types::instance_info(db, own)
                    .context
                    .iter()
                    .map(|it| it.substitute(&types))
                    .collect()
            }
            None => dictionaries::constraints_at(types::value_type(db, callee), arguments),
        };
        for instance in dictionaries::instances(db, module, &constraints) {
            found.extend(types::instance_info(db, instance).methods.iter().map(|(_, own)| *own));
        }
    }
    found
}
