//! Finds the modules that may hold an instance which no visible module declares.
//!
//! As for GHC, an instance is with its class or with one of its types, or else it is an orphan. So
//! only those modules are read.

use indexmap::IndexSet;
use syntax::ast;

use super::homes::real_exporters;
use super::{defining_module, exports, real_module};
use crate::host::Absence;
use crate::module::fragment::fragment;
use crate::module::graph::import_targets;
use crate::module::header::header;
use crate::module::items::item_tree;
use crate::{
    BuiltinType, ClassId, Db, InstanceId, Item, Name, SourceFile, module_name, visible_modules,
};

/// Modules to search, and whether one that belongs among them could not be read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Holders {
    pub files: Vec<SourceFile>,
    pub is_partial: bool,
}

/// How an instance's head is spelled. Resolving that would read the module of each type in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    pub instance: InstanceId,
    /// The type constructor that each argument starts with, which may be a synonym.
    pub heads: Vec<Option<Name>>,
}

/// The module's instances whose class is spelled like `class`. The spelling is not resolved.
#[salsa::tracked(returns(deref))]
pub fn instance_outlines(db: &dyn Db, file: SourceFile, class: ClassId) -> Vec<Outline> {
    let outline = |&instance: &InstanceId| {
        let head =
            || fragment(db, Item::Instance(instance))?.first::<ast::InstanceDeclaration>()?.head();
        let heads = match head() {
            Some(ast::Type::ApplicationType(head)) => {
                head.arguments().map(|ty| head_of(db, &ty)).collect()
            }
            _ => Vec::new(),
        };
        Outline { instance, heads }
    };
    let namesakes = item_tree(db, file).items.instances_by_class.get(class.name(db));
    namesakes.into_iter().flatten().map(outline).collect()
}

fn head_of(db: &dyn Db, ty: &ast::Type) -> Option<Name> {
    let builtin = match ty {
        ast::Type::ApplicationType(application) => return head_of(db, &application.function()?),
        ast::Type::ParenthesizedType(inner) => return head_of(db, &inner.ty()?),
        ast::Type::NamedType(named) => {
            return named.name().filter(ast::Name::is_constructor).map(|name| name.text());
        }
        ast::Type::ListType(_) => BuiltinType::List,
        ast::Type::TupleType(tuple) => BuiltinType::Tuple(tuple.elements().count()),
        _ => return None,
    };
    Some(builtin.id(db).name(db).clone())
}

impl Holders {
    fn add(&mut self, module: Result<SourceFile, Absence>) {
        match module {
            Ok(file) if !self.files.contains(&file) => self.files.push(file),
            Ok(_) | Err(Absence::NotFound) => {}
            Err(Absence::Unavailable { .. } | Absence::Undeclared { .. }) => self.is_partial = true,
        }
    }
}

/// The installed modules that really define and export the type or class which the bundled `home` calls `name`.
#[salsa::tracked]
pub fn real_definers(db: &dyn Db, from: SourceFile, home: SourceFile, name: Name) -> Holders {
    let mut holders = Holders::default();
    if home == db.builtin_file() {
        return holders;
    }
    for exporter in real_exporters(module_name(db, home)) {
        let exporter = match real_module(db, from, exporter.into()) {
            Ok(file) => *file,
            Err(absence) => {
                holders.add(Err(absence.clone()));
                continue;
            }
        };
        let entry = exports::mentioning(db, exporter, &name).next();
        if let Some(entry) = entry {
            holders.add(defining_module(db, exporter, &entry.path));
            // `Data.Text` has the instances of `Text`, as orphans.
            holders.add(Ok(exporter));
            break;
        }
    }
    holders
}

/// The installed modules that `from` imports, directly or not, and the orphans that they bring.
#[salsa::tracked]
pub fn orphan_modules(db: &dyn Db, from: SourceFile) -> Holders {
    let sources = visible_modules(db, from).iter().filter(|file| !file.is_bundled(db));
    let targets =
        sources.flat_map(|&file| import_targets(db, file)).filter_map(|target| target.module);
    let imported: IndexSet<_> = targets.filter(|file| file.is_installed(db)).collect();
    let mut holders = Holders::default();
    for file in imported {
        holders.add(Ok(file));
        for orphan in &header(db, file).imports {
            holders.add(real_module(db, file, orphan.module.clone()).clone());
        }
    }
    holders
}
