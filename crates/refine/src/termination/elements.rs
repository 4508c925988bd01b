//! A function such as `map` can give its argument nothing but the elements of a container, as its
//! type shows. Those are smaller than the container.

use hir::{Db, KnownClass, SourceFile, ValueId};
use types::{Predicate, Type};

/// For each parameter of the function that a library `callee` takes at `position`: the position of
/// the container whose elements it gets, if it gets nothing else.
pub(super) fn element_sources(
    db: &dyn Db,
    module: SourceFile,
    callee: ValueId,
    types: &[Type],
    position: usize,
) -> Vec<Option<usize>> {
    let (variables, context, ty) = types::value_type(db, callee).split_forall();
    let parameters = ty.split_function().0;
    let Some(function) = parameters
        .get(position)
        .filter(|_| callee.file(db).is_trusted(db) && variables.len() == types.len())
    else {
        return Vec::new();
    };
    let instance = types::Substitution::new(variables, types);
    let source = |element: &Type| {
        let variable = element.as_variable()?;
        let mentions = |ty: &Type| ty.free_variables().contains(variable);
        let only_takes = |ty: &Type| {
            let (taken, result) = ty.split_function();
            !mentions(result) && taken.into_iter().all(|taken| taken == element || !mentions(taken))
        };
        let mut sources = parameters.iter().enumerate().filter(|(_, ty)| !only_takes(ty));
        let (at, container) = sources.next().filter(|_| sources.next().is_none())?;
        let (holder, last) = container.split_application()?;
        // A `Foldable` of the library holds its elements, which an action or a function does not.
        let folding = types::find_instance(
            db,
            module,
            KnownClass::Foldable.id(db),
            &[holder.substitute(&instance)],
        );
        let holds_them = folding.is_some_and(|(id, _)| {
            let folding = types::instance_info(db, id);
            folding.is_trusted && folding.context.is_empty()
        });
        let can_make_one = context.iter().flat_map(Predicate::types).any(mentions);
        (last == *element && !mentions(&holder) && holds_them && !can_make_one).then_some(at)
    };
    function.split_function().0.into_iter().map(source).collect()
}
