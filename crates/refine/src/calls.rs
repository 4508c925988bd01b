//! Which definitions a body may run, with class methods resolved by type.

use hir::{Db, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use types::{Body, ExprId, ExprKind, Substitution, Type};

/// An application, taken apart.
pub(crate) struct Spine<'a> {
    pub(crate) head: ExprId,
    pub(crate) types: &'a [Type],
    /// The head with its type arguments.
    pub(crate) function: ExprId,
    pub(crate) arguments: Vec<ExprId>,
}

impl<'a> Spine<'a> {
    pub(crate) fn of(body: &'a Body, mut function: ExprId) -> Spine<'a> {
        let mut arguments = Vec::new();
        while let ExprKind::Apply(inner, argument) = body[function].kind {
            arguments.push(argument);
            function = inner;
        }
        arguments.reverse();
        match &body[function].kind {
            ExprKind::TypeApply(head, types) => Spine { head: *head, types, function, arguments },
            _ => Spine { head: function, types: &[], function, arguments },
        }
    }
}

/// The definition that `method` has at these types, if they decide its instance.
pub(crate) fn instance_method(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    types: &[Type],
) -> Option<(ValueId, Substitution)> {
    let ValueKind::Method(class) = method.kind(db) else { return None };
    let head = types.get(..types::class_info(db, class).parameters.len())?;
    let (instance, substitution) = types::find_instance(db, module, class, head)?;
    Some((types::instance_info(db, instance).definition_of(method)?, substitution))
}

/// The globals that a body mentions, and the instance methods that it is known to call.
#[salsa::tracked(returns(deref))]
pub fn references(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let mut found: IndexSet<ValueId> = hir::references(db, value).iter().copied().collect();
    let Some(body) = types::body(db, value) else { return found.into_iter().collect() };
    let has_instances = !hir::instances(db, value.file(db)).is_empty();
    for (_, expr) in body.exprs.iter() {
        if let ExprKind::TypeApply(head, types) = &expr.kind
            && let ExprKind::Global(method) = body[*head].kind
            && has_instances
        {
            found.extend(instance_method(db, value.file(db), method, types).map(|(own, _)| own));
        }
    }
    found.into_iter().collect()
}

/// The values of `module` whose correctness that of `roots` rests on, the roots included.
pub(crate) fn dependencies(
    db: &dyn Db,
    module: SourceFile,
    roots: &[ValueId],
) -> FxHashSet<ValueId> {
    let (mut seen, mut pending) = (FxHashSet::default(), roots.to_vec());
    while let Some(value) = pending.pop() {
        if value.file(db) == module && seen.insert(value) {
            pending.extend(references(db, value));
            pending.extend(&spec::flags(db, value).rewrite_with);
        }
    }
    seen
}
