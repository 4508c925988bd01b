//! Sets a real module beside its bundled version, so that a test can compare them.

use super::{defining_module, exports, real_module};
use crate::module::exports::exports as bundled_exports;
use crate::module::header::{Entry, header};
use crate::module::items::item_tree;
use crate::module::names::{Entity, Namespace};
use crate::{Db, Definition, Name, SourceFile};

/// A name that the real module exports.
#[derive(Debug)]
pub struct RealExport {
    pub name: Name,
    /// The type or class that it is listed under.
    pub parent: Option<Name>,
    /// What the bundled module exports under the name.
    pub bundled: Option<Definition>,
    /// What the name means if an installed package passes it on.
    pub passed_on: Option<Definition>,
    /// The declaration of a function or a method in the real interface.
    pub real: Option<Definition>,
}

/// `None` unless the module is both bundled, and installed for the source file `from`.
pub fn real_exports(db: &dyn Db, from: SourceFile, module: &str) -> Option<Vec<RealExport>> {
    let bundled = &bundled_exports(db, db.library_file(module)?).names;
    let file = *real_module(db, from, module.into()).as_ref().ok()?;
    let mut all = Vec::new();
    for entry in header(db, file).exports.iter().flatten() {
        let Entry::Entity(entry) = entry else { continue };
        let definer = defining_module(db, file, &entry.path).ok();
        let children =
            entry.children.iter().map(|(_, name)| (Namespace::Term, name, Some(&entry.path.name)));
        for (namespace, name, parent) in
            [(entry.namespace, &entry.path.name, None)].into_iter().chain(children)
        {
            let real = definer
                .and_then(|definer| item_tree(db, definer).names.first(Namespace::Term, name));
            // The spelling of an operator or a member does not tell whether it is a type.
            let meanings = [namespace, Namespace::Type]
                .map(|namespace| exports::find(db, file, namespace, name, None));
            let mut meanings = meanings.into_iter().flatten().map(|member| member.entity);
            let passed_on = meanings.find(|entity| entity.definition().is_some());
            all.push(RealExport {
                name: name.clone(),
                parent: parent.cloned(),
                bundled: bundled.first(namespace, name).and_then(Entity::definition),
                passed_on: passed_on.and_then(Entity::definition),
                real: real.filter(|_| namespace == Namespace::Term).and_then(Entity::definition),
            });
        }
    }
    Some(all)
}
