//! What a module can see through any chain of imports.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::graph::{import_targets, reached};
use super::header::{header, module_name};
use super::item_tree::ItemTree;
use super::items::item_tree;
use super::names::Namespace;
use super::scope::imports::scope;
use crate::{AnnotationId, Db, Keyword, Name, SourceFile};

/// The file itself, then what it imports transitively, assumption modules included. The project's
/// modules come before the bundled ones, and within each the nearest come first. An installed
/// module has no annotations and no code, so only the bundled modules that it exports from count.
#[salsa::tracked(returns(deref))]
pub fn visible_modules(db: &dyn Db, file: SourceFile) -> Vec<SourceFile> {
    let imported = |file| {
        let targets = import_targets(db, file).iter();
        let modules = targets.flat_map(|target| [target.assumptions, target.module]).flatten();
        modules.flat_map(|module| match module.is_installed(db) {
            true => bundled_exporters(db, module).clone(),
            false => vec![module],
        })
    };
    let mut files: Vec<_> = reached(file, imported).into_iter().collect();
    files.sort_by_key(|file| file.is_bundled(db));
    files
}

/// The modules that the file itself imports, in the order of its imports.
pub fn imported_modules(db: &dyn Db, file: SourceFile) -> impl Iterator<Item = SourceFile> {
    import_targets(db, file).iter().filter_map(|target| target.module)
}

/// The installed modules that the [`visible_modules`] import, and their own built interfaces.
#[salsa::tracked(returns(deref))]
pub fn visible_installed_modules(db: &dyn Db, file: SourceFile) -> Vec<SourceFile> {
    let sources = visible_modules(db, file).iter().filter(|module| module.is_source(db));
    let modules = sources.flat_map(|&source| {
        let imported = import_targets(db, source).iter().filter_map(|target| target.module);
        imported.filter(|module| module.is_installed(db)).chain(crate::built_interface(db, source))
    });
    modules.collect::<IndexSet<_, FxBuildHasher>>().into_iter().collect()
}

#[salsa::tracked]
fn bundled_exporters(db: &dyn Db, file: SourceFile) -> Vec<SourceFile> {
    let members = super::exports::exports(db, file).names.iter();
    let homes = members.filter_map(|(_, member)| Some(member.entity.definition()?.file(db)));
    let is_library = |home: &SourceFile| home.is_bundled(db) && *home != db.builtin_file();
    let mut homes =
        Vec::from_iter(homes.filter(is_library).collect::<IndexSet<_, FxBuildHasher>>());
    homes.sort_by_key(|home| module_name(db, *home));
    homes
}

/// The item trees of [`visible_modules`], so that a search through them is one dependency.
#[salsa::tracked(returns(deref))]
pub(crate) fn visible_trees(db: &dyn Db, file: SourceFile) -> Vec<Arc<ItemTree>> {
    visible_modules(db, file).iter().map(|&module| item_tree(db, module).clone()).collect()
}

/// Those of the [`visible_trees`] that define the name, in Haskell or in the logic. A module's
/// annotations use few names many times, and a large project has many trees.
pub(crate) fn trees_with<'db>(
    db: &'db dyn Db,
    file: SourceFile,
    name: &Name,
) -> impl Iterator<Item = &'db ItemTree> + use<'db> {
    let trees = visible_trees(db, file);
    positions_with(db, file, name.clone()).iter().map(|&position| &*trees[position])
}

#[salsa::tracked(returns(deref))]
fn positions_with(db: &dyn Db, file: SourceFile, name: Name) -> Vec<usize> {
    let has_name = |tree: &ItemTree| {
        let is_haskell = |namespace| tree.names.first(namespace, &name).is_some();
        is_haskell(Namespace::Term)
            || is_haskell(Namespace::Type)
            || tree.logic.by_name.contains_key(&name)
            || tree.logic.fields.contains_key(&name)
    };
    let trees = visible_trees(db, file).iter().enumerate();
    trees.filter(|(_, tree)| has_name(tree)).map(|(position, _)| position).collect()
}

/// Whether a visible module has an unresolved import or a splice, so that there may be instances
/// and annotations that we do not know of.
#[salsa::tracked(returns(copy))]
pub fn has_unknown_items(db: &dyn Db, file: SourceFile) -> bool {
    let mut modules = visible_modules(db, file).iter().filter(|module| !module.is_bundled(db));
    modules.any(|&module| scope(db, module).has_unknown_items())
}

/// The modules in an import cycle with this one, through boot files, sorted by path. Nearly always
/// that is just the module itself. Checks of recursion must treat them as one module.
#[salsa::tracked(returns(deref))]
pub fn import_cycle(db: &dyn Db, module: SourceFile) -> Vec<SourceFile> {
    let visible = visible_modules(db, module).iter().copied().filter(|file| !file.is_trusted(db));
    let has_boot_import = |file| header(db, file).imports.iter().any(|import| import.is_source);
    if module.is_trusted(db) || !visible.clone().any(has_boot_import) {
        return vec![module];
    }
    let mut cycle: Vec<_> =
        visible.filter(|&file| visible_modules(db, file).contains(&module)).collect();
    cycle.sort_by_key(|file| file.path(db));
    cycle
}

/// The annotations with a keyword that are visible from a module, nearest first.
#[salsa::tracked(returns(deref))]
pub fn visible_annotations(db: &dyn Db, from: SourceFile, keyword: Keyword) -> Vec<AnnotationId> {
    let all = visible_trees(db, from).iter().flat_map(|tree| &tree.logic.annotations);
    all.copied().filter(|id| id.keyword(db) == keyword).collect()
}
