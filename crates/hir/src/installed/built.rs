//! The names that declaration splices make, taken from what the build has made of the module.
//!
//! No splice is run. The built interface is read like an installed one, except that whatever the
//! project's sources declare is left out of it, and means the declaration in the source.

use std::sync::Arc;

use super::{locate, read};
use crate::host::Importer;
use crate::module::find::find_source;
use crate::module::items::item_tree;
use crate::module::names::{Member, Names, Namespace};
use crate::source_file::InstalledModule;
use crate::{Db, Name, SourceFile, module_name};

/// The interface that was built from a source file with splices.
#[salsa::tracked(returns(copy))]
pub fn built_interface(db: &dyn Db, source: SourceFile) -> Option<SourceFile> {
    (source.is_source(db) && item_tree(db, source).has_splices).then_some(())?;
    let module = locate(db, Importer::Built(source.settings(db)), module_name(db, source)).ok()?;
    read(db, &InstalledModule { source: Some(source), ..module }).ok()
}

/// What a module declares, with its splices or without.
#[salsa::tracked]
pub(crate) fn declared_names(db: &dyn Db, file: SourceFile) -> Arc<Names> {
    let written = &item_tree(db, file).names;
    let Some(built) = built_interface(db, file) else { return written.clone() };
    let mut names = Names::clone(written);
    for (name, member) in item_tree(db, built).names.iter() {
        if written.first(member.entity.namespace(), name).is_none() {
            names.insert(name.clone(), member);
        }
    }
    Arc::new(names)
}

/// The source file that the interface built from `source` means by this module name, if any.
#[salsa::tracked(returns(copy))]
pub(super) fn sibling(db: &dyn Db, source: SourceFile, module: Name) -> Option<SourceFile> {
    match *module_name(db, source) == module {
        true => Some(source),
        false => find_source(db, source, &module).filter(|file| file.is_source(db)),
    }
}

pub(super) fn declared(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    name: &str,
) -> Option<Member> {
    declared_names(db, file).get(namespace, name).next()
}
