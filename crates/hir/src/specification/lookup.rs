//! From a Haskell item to the annotations about it.

use rustc_hash::FxHashMap;

use super::target::target;
use crate::module::items::item_tree;
use crate::module::visible::visible_trees;
use crate::{
    AnnotationId, Annotations, Db, KnownValue, LocalId, SourceFile, Target, ValueId, ValueKind,
    annotations,
};

/// The annotations about a target that are visible from a module. Those of the target's own module
/// come last, as an annotation elsewhere is there to override them.
#[salsa::tracked]
pub fn annotations_of(db: &dyn Db, from: SourceFile, about: Target) -> Annotations {
    let entry = |id: AnnotationId| (id.keyword(db), id);
    let (home, name) = match about {
        Target::Value(id) => (id.file(db), id.name(db)),
        Target::Constructor(id) => (id.file(db), id.name(db)),
        Target::Type(id) => (id.file(db), id.name(db)),
        Target::Local(value, local) => {
            let about_local =
                local_annotations(db, value).iter().filter(|(other, _)| *other == local);
            return Annotations { entries: about_local.map(|(_, id)| entry(*id)).collect() };
        }
    };
    // Through a boot file a module sees its own importers. Their annotations on its items are
    // proved from what the module itself says, so using them here would be circular.
    let excluded = if from == home { crate::import_cycle(db, home) } else { &[home] };
    let others = visible_trees(db, from).iter().filter(|tree| !excluded.contains(&tree.file));
    // An instance's `pure` may have its signature under the name `return`.
    let is_method =
        matches!(about, Target::Value(id) if matches!(id.kind(db), ValueKind::InstanceMethod(_)));
    let synonym = (is_method && name == KnownValue::Pure.id(db).name(db))
        .then(|| KnownValue::Return.id(db).name(db));
    let namesakes = others.chain([item_tree(db, home)]).flat_map(|tree| {
        std::iter::once(name).chain(synonym).flat_map(|name| tree.logic.named(name))
    });
    let entries = namesakes.copied().filter(|&id| target(db, id) == Some(about)).map(entry);
    Annotations { entries: entries.collect() }
}

/// The annotations about the local binders of a body.
#[salsa::tracked(returns(deref))]
pub fn local_annotations(db: &dyn Db, value: ValueId) -> Vec<(LocalId, AnnotationId)> {
    local_annotations_by_value(db, value.file(db)).get(&value).cloned().unwrap_or_default()
}

#[salsa::tracked]
fn local_annotations_by_value(
    db: &dyn Db,
    file: SourceFile,
) -> FxHashMap<ValueId, Vec<(LocalId, AnnotationId)>> {
    let mut by_value = FxHashMap::<_, Vec<_>>::default();
    for &id in annotations(db, file) {
        if let Some(Target::Local(value, local)) = target(db, id) {
            by_value.entry(value).or_default().push((local, id));
        }
    }
    by_value
}
