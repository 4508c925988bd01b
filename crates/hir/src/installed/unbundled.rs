//! The names that a real module has and its bundled version lacks, and the other way round.
//!
//! The real module is read only for a name that nothing else explains, so code that keeps to the
//! bundled names starts no compiler.

use super::{exports, real_module};
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::scope::{Layer, Lookup, RealImport, Scope};
use crate::{Db, Name, SourceFile};

impl RealImport {
    pub(crate) fn find(&self, db: &dyn Db, namespace: Namespace, name: &Name) -> Option<Member> {
        (!self.hidden.contains(name)).then_some(())?;
        tracing::trace!(%name, module = %self.module, "not bundled");
        let file = *real_module(db, self.importer, self.module.clone()).as_ref().ok()?;
        exports::find(db, file, namespace, name, self.parents.as_deref())
    }
}

impl Scope {
    /// As [`Scope::lookup`], with the names that the project's packages really have.
    pub(crate) fn resolve(&self, db: &dyn Db, namespace: Namespace, path: &Path) -> Lookup {
        let layers = || self.layers_for(path.qualifier.as_ref());
        match self.lookup(namespace, path).without_hidden_fields(db) {
            // A hole, or the kind `*`.
            lookup if path.name.starts_with('_') || path.name == "*" => lookup,
            missing @ (Lookup::Absent | Lookup::Unknown) => {
                let mut imports = layers().flat_map(|layer| &layer.real_imports);
                match imports.find_map(|import| import.find(db, namespace, &path.name)) {
                    Some(Member { entity: Entity::Unknown(_), .. }) => Lookup::Unknown,
                    Some(member) => Lookup::Found(member),
                    None => missing,
                }
            }
            Lookup::Ambiguous(entities) => {
                let importer = self.layers.first().and_then(|top_level| top_level.file);
                let is_real = |layer: &&Layer| {
                    layer.get(namespace, &path.name).next().is_some()
                        && !importer.is_some_and(|importer| lacks(db, importer, layer, &path.name))
                };
                let mut members =
                    layers().filter(is_real).flat_map(|layer| layer.get(namespace, &path.name));
                match members.next() {
                    Some(first) if members.all(|other| other.entity == first.entity) => {
                        Lookup::Found(first)
                    }
                    _ => Lookup::Ambiguous(entities),
                }
            }
            found => found,
        }
    }

    /// Whether an installed module exports the name, with a declaration that cannot be used.
    pub(crate) fn is_unreadable(&self, db: &dyn Db, namespace: Namespace, path: &Path) -> bool {
        let is_unknown = |member: Member| matches!(member.entity, Entity::Unknown(_));
        self.layers_for(path.qualifier.as_ref()).any(|layer| {
            let mut real = layer
                .real_imports
                .iter()
                .filter_map(|import| import.find(db, namespace, &path.name));
            real.any(is_unknown)
                || (layer.file.is_some_and(|file| file.is_installed(db))
                    && layer.get(namespace, &path.name).any(is_unknown))
        })
    }
}

/// Whether the layer imports a bundled module whose installed version does not export the name, so
/// that GHC would see no ambiguity.
fn lacks(db: &dyn Db, importer: SourceFile, layer: &Layer, name: &Name) -> bool {
    if !layer.file.is_some_and(|file| file.is_bundled(db)) {
        return false;
    }
    let real = real_module(db, importer, layer.module.clone()).as_ref();
    real.is_ok_and(|&real| exports::mentioning(db, real, name).next().is_none())
}

/// Whether the real version of a bundled class has a method of this name.
pub(crate) fn has_real_method(
    db: &dyn Db,
    from: SourceFile,
    class: crate::ClassId,
    name: &Name,
) -> bool {
    let exporters = super::homes::real_exporters(crate::module_name(db, class.file(db)));
    exporters.into_iter().any(|module| {
        let parents = Some(vec![class.name(db).clone()]);
        let import = RealImport { parents, ..RealImport::whole(from, module.into()) };
        import.find(db, Namespace::Term, name).is_some()
    })
}
