//! How a name that an annotation declares gets to the module that uses it.
//!
//! Such names cannot be exported or listed in an import, and in Liquid Haskell they are visible
//! through any chain of imports. So Haskell's rules decide first, as if they could be listed, and
//! the chains are a fallback.

use crate::module::graph::import_targets;
use crate::module::header::{Entry, Import, header};
use crate::module::names::Path;
use crate::{Db, SourceFile, module_name, visible_modules};

/// From the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    Own,
    /// Haskell's rules would bring the name into scope.
    Imported,
    /// They would, but for the list of the import.
    Unlisted,
    /// An import with the right qualifier leads to its module.
    Indirect,
    /// Only imports with other qualifiers do, or ones that hide it.
    Remote,
}

/// How `path`, in `file`, reaches what `home` declares.
pub(super) fn reach(db: &dyn Db, file: SourceFile, path: &Path, home: SourceFile) -> Reach {
    let is_named = |name: &str| path.qualifier.as_ref().is_some_and(|qualifier| qualifier == name);
    if home == file && (path.qualifier.is_none() || is_named(module_name(db, file))) {
        return Reach::Own;
    }
    let imports = header(db, file).imports.iter().zip(import_targets(db, file));
    let routes = imports.filter_map(|(import, target)| {
        let fits = match path.qualifier {
            None => !import.is_qualified,
            Some(_) => is_named(&import.qualifier),
        };
        let is_listed = lists(import, &path.name);
        (fits && !(import.is_hiding && is_listed)).then_some(())?;
        let mut modules = [target.module, target.assumptions].into_iter().flatten();
        if !modules.clone().any(|module| passed_on(db, module).contains(&home)) {
            let leads_there = modules.any(|module| visible_modules(db, module).contains(&home));
            return leads_there.then_some(Reach::Indirect);
        }
        let is_whole = import.is_hiding || import.entries.is_none();
        Some(if is_whole || is_listed { Reach::Imported } else { Reach::Unlisted })
    });
    // A name may also be qualified by the module that declares it.
    let by_home = is_named(module_name(db, home)).then_some(Reach::Unlisted);
    routes.chain(by_home).min().unwrap_or(Reach::Remote)
}

fn lists(import: &Import, name: &str) -> bool {
    let mut entries = import.entries.iter().flatten();
    entries.any(|entry| matches!(entry, Entry::Entity(entity) if entity.path.name == name))
}

/// The module itself, and those that it exports whole with `module M`, at any remove.
#[salsa::tracked(returns(deref))]
fn passed_on(db: &dyn Db, module: SourceFile) -> Vec<SourceFile> {
    let mut reached = vec![module];
    let mut next = 0;
    while let Some(&module) = reached.get(next) {
        let header = header(db, module);
        let is_exported = |import: &Import| {
            let mut entries = header.exports.iter().flatten();
            !import.is_qualified
                && entries.any(
                    |entry| matches!(entry, Entry::Module(_, name) if *name == import.qualifier),
                )
        };
        for (import, target) in header.imports.iter().zip(import_targets(db, module)) {
            let exported = target.supplier().filter(|_| is_exported(import));
            reached.extend(exported.filter(|supplier| !reached.contains(supplier)));
        }
        next += 1;
    }
    reached
}
