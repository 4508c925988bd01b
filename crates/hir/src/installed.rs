//! Modules of installed packages, which the host reads from the compiler.
//!
//! Such a module is a file of declarations without code. It has no scope: each name in it is
//! qualified by the module that defines it, which is read only when the name is resolved. Its
//! imports list the modules whose orphan instances it brings.

pub(crate) mod built;
pub(crate) mod comparison;
pub(crate) mod exports;
mod homes;
pub(crate) mod instances;
pub(crate) mod unbundled;

use self::homes::bundled_namesake;
pub use self::homes::is_bundled_package;
use crate::host::{Absence, Importer};
use crate::module::items::item_tree;
use crate::module::names::{Member, Namespace, Path};
use crate::source_file::InstalledModule;
use crate::{Db, Name, SourceFile};

/// The installed module that an import in the source file `from` means.
#[salsa::tracked]
pub(crate) fn imported(
    db: &dyn Db,
    from: SourceFile,
    name: Name,
    package: Option<Name>,
) -> Result<SourceFile, Absence> {
    let importer = Importer::Source(from.settings(db), package.as_deref());
    read(db, &locate(db, importer, &name)?)
}

/// The same for a module that a package of the project re-exports from one of `origins`.
#[salsa::tracked]
pub(crate) fn reexported(
    db: &dyn Db,
    from: SourceFile,
    name: Name,
    origins: Vec<String>,
) -> Result<SourceFile, Absence> {
    read(db, &locate(db, Importer::Reexport(from.settings(db), &origins), &name)?)
}

/// The compiler's own module of this name, even if one is bundled.
#[salsa::tracked]
fn real_module(db: &dyn Db, from: SourceFile, name: Name) -> Result<SourceFile, Absence> {
    read(db, located(db, from, name).as_ref().map_err(Clone::clone)?)
}

/// The module of the same name in a package that this one's depends on. A wrapper package may
/// re-export from it, and GHC prints both alike.
#[salsa::tracked(returns(copy))]
fn shadowed(db: &dyn Db, file: SourceFile) -> Option<SourceFile> {
    let module = file.installed(db).as_ref().filter(|module| module.source.is_none())?;
    read(db, &locate(db, Importer::Shadowing(module), &module.name).ok()?).ok()
}

#[salsa::tracked]
fn located(db: &dyn Db, from: SourceFile, name: Name) -> Result<InstalledModule, Absence> {
    match from.installed(db) {
        Some(module) => locate(db, Importer::Installed(module), &name),
        None if from.is_bundled(db) => Err(Absence::NotFound),
        None => locate(db, Importer::Checker(from.settings(db)), &name),
    }
}

fn locate(db: &dyn Db, importer: Importer<'_>, name: &str) -> Result<InstalledModule, Absence> {
    let packages = db.packages().ok_or(Absence::NotFound)?;
    packages.locate(importer, name, &|| db.unwind_if_revision_cancelled())
}

fn read(db: &dyn Db, module: &InstalledModule) -> Result<SourceFile, Absence> {
    let packages = db.packages().ok_or(Absence::NotFound)?;
    if let Some(file) = db.installed_file(&module.key()) {
        return Ok(file);
    }
    let is_declared = |name: &str| match module.source {
        Some(source) => item_tree(db, source).names.first(Namespace::Type, name).is_some(),
        None => bundled(db, module, Namespace::Type, name).is_some(),
    };
    let text = packages.interface(module, &is_declared, &|| db.unwind_if_revision_cancelled())?;
    Ok(db.add_installed_file(module, &text))
}

/// The bundled item that stands for the one which `module` defines under this name.
fn bundled(
    db: &dyn Db,
    module: &InstalledModule,
    namespace: Namespace,
    name: &str,
) -> Option<Member> {
    is_bundled_package(&module.package)
        .then(|| bundled_namesake(db, &module.name, namespace, name))?
}

/// What a name in the installed module `from` means. `None` if its declaration cannot be read.
pub(crate) fn original(
    db: &dyn Db,
    from: SourceFile,
    namespace: Namespace,
    path: &Path,
) -> Option<Member> {
    let (here, name) = (from.installed(db).as_ref()?, path.name.as_str());
    let module = path.qualifier.as_ref().unwrap_or(&here.name);
    if let Some(file) = here.source.and_then(|source| built::sibling(db, source, module.clone())) {
        return built::declared(db, file, namespace, name);
    }
    let declared_in = |file| item_tree(db, file).names.get(namespace, name).next();
    let Some(qualifier) = path.qualifier.as_ref().filter(|qualifier| **qualifier != here.name)
    else {
        // GHC prints these two without their module.
        let is_primitive = ["TYPE", "FUN"].contains(&name) && path.qualifier.is_none();
        let primitive = || declared_in(*real_module(db, from, "GHC.Prim".into()).as_ref().ok()?);
        let declared = bundled(db, here, namespace, name).or_else(|| declared_in(from));
        let shadowed = || path.qualifier.as_ref().and_then(|_| declared_in(shadowed(db, from)?));
        return declared.or_else(|| is_primitive.then(primitive)?).or_else(shadowed);
    };
    let Ok(module) = located(db, from, qualifier.clone()) else {
        return bundled_namesake(db, qualifier, namespace, name);
    };
    bundled(db, module, namespace, name)
        .or_else(|| declared_in(*real_module(db, from, qualifier.clone()).as_ref().ok()?))
}

/// The module that defines what `path` names in the installed module `from`.
fn defining_module(db: &dyn Db, from: SourceFile, path: &Path) -> Result<SourceFile, Absence> {
    path.qualifier.clone().map_or(Ok(from), |qualifier| real_module(db, from, qualifier).clone())
}
