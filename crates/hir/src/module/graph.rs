//! The import graph: which module each import means, and which imports form a cycle.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::doubt::{is_in_doubt, is_opaque};
use super::find::{ASSUMPTIONS_SUFFIX, boot_file, find_modules, find_source, is_generated, only};
use super::header::{Import, header};
use crate::{Absence, Db, SourceFile, installed};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ImportTarget {
    pub(crate) module: Option<SourceFile>,
    pub(crate) assumptions: Option<SourceFile>,
    /// That of the module, for an import with `{-# SOURCE #-}`.
    pub(crate) boot: Option<SourceFile>,
    /// The file that holds the module, if it counts as missing because its code is not known.
    pub(crate) opaque: Option<SourceFile>,
    /// Several packages offer the module, so it is none of them.
    pub(crate) is_ambiguous: bool,
    /// Why no installed package gives the module, if one was asked.
    pub(crate) absence: Option<Absence>,
    /// The installed package that gives the module, if `build-depends` leaves it out.
    pub(crate) undeclared: Option<String>,
}

impl ImportTarget {
    /// The file that supplies the import's names: assumptions stand in for a missing module.
    pub(crate) fn supplier(&self) -> Option<SourceFile> {
        self.module.or(self.assumptions).filter(|_| !self.is_ambiguous && self.opaque.is_none())
    }

    /// The file that the compiler has to read before the importer.
    pub(super) fn prerequisite(&self, import: &Import) -> Option<SourceFile> {
        if import.is_source { self.boot } else { self.supplier() }
    }
}

/// One target for each import of the header.
#[salsa::tracked(returns(deref))]
pub(crate) fn import_targets(db: &dyn Db, file: SourceFile) -> Vec<ImportTarget> {
    if file.is_installed(db) {
        return Vec::new();
    }
    let target = |import: &Import| {
        let found = find_modules(db, file, &import.module, import.package.as_deref());
        let assumptions = format!("{}{ASSUMPTIONS_SUFFIX}", import.module);
        let assumptions = find_source(db, file, &assumptions);
        let module = only(&found).or_else(|| bundled_assumptions(db, &import.module));
        let boot = module.filter(|_| import.is_source).and_then(|module| boot_file(db, module));
        let opaque = module.filter(|&module| is_opaque(db, module));
        let installed = (found == [None] && module.is_none())
            .then(|| find_installed(db, file, &import.module, import.package.as_deref()));
        let undeclared = match &installed {
            Some(Err(Absence::Undeclared { package, .. })) => Some(package.clone()),
            _ => None,
        };
        let installed = installed.map(|found| or_undeclared(db, file, found));
        ImportTarget {
            undeclared,
            module: module.filter(|_| opaque.is_none()).or_else(|| installed.clone()?.ok()),
            absence: installed.and_then(Result::err),
            boot: boot.filter(|&boot| opaque.is_none() && !is_in_doubt(db, boot)),
            opaque,
            assumptions: assumptions.filter(|&assumptions| assumptions != file),
            is_ambiguous: found.len() > 1,
        }
    };
    header(db, file).imports.iter().map(target).collect()
}

/// The module that an import of this name means.
pub(crate) fn find_module(db: &dyn Db, from: SourceFile, name: &str) -> Option<SourceFile> {
    match find_modules(db, from, name, None)[..] {
        [None] => or_undeclared(db, from, find_installed(db, from, name, None)).ok(),
        ref found => only(found),
    }
}

/// Liquid Haskell keeps its specifications for a library module in a module of their own. Here they
/// come with the module itself, so an import of them needs no names.
fn bundled_assumptions(db: &dyn Db, name: &str) -> Option<SourceFile> {
    let subject = name.strip_suffix(ASSUMPTIONS_SUFFIX)?;
    let is_covered = db.library_file(subject).is_some()
        || ["GHC.", "Liquid.Prelude."].iter().any(|prefix| subject.starts_with(prefix));
    db.library_file("Language.Haskell.Liquid.Assumptions").filter(|_| is_covered)
}

/// For a module that has no source. A mixin or a re-export may have given it another name.
fn find_installed(
    db: &dyn Db,
    from: SourceFile,
    name: &str,
    package: Option<&str>,
) -> Result<SourceFile, Absence> {
    let offer = from.settings(db).package_modules.get(name).and_then(|offers| offers.first());
    // An installed copy of one of the project's own modules may be out of date.
    if !from.is_source(db)
        || offer.is_some_and(|offer| !offer.directories.is_empty())
        || is_generated(db, from, name)
    {
        return Err(Absence::NotFound);
    }
    let name = offer.map_or(name, |offer| &offer.name);
    if let Some(offer) = offer.filter(|offer| !offer.origins.is_empty())
        && package.is_none_or(|package| package == offer.package)
    {
        return installed::reexported(db, from, name.into(), offer.origins.clone()).clone();
    }
    installed::imported(db, from, name.into(), package.map(Into::into)).clone()
}

/// If `build-depends` lacks the only package that has the module, reads it from that package
/// anyway: the code can mean nothing else.
fn or_undeclared(
    db: &dyn Db,
    from: SourceFile,
    found: Result<SourceFile, Absence>,
) -> Result<SourceFile, Absence> {
    match found {
        Err(Absence::Undeclared { package, module }) => {
            installed::reexported(db, from, module, vec![package]).clone()
        }
        found => found,
    }
}

/// The files reached from `start` along `edges`, breadth first.
pub(super) fn reached<I: IntoIterator<Item = SourceFile>>(
    start: SourceFile,
    edges: impl Fn(SourceFile) -> I,
) -> IndexSet<SourceFile, FxBuildHasher> {
    let mut files = IndexSet::from_iter([start]);
    let mut next = 0;
    while let Some(&file) = files.get_index(next) {
        files.extend(edges(file));
        next += 1;
    }
    files
}

/// The files that `file` takes names from and that take names from it in turn.
pub(crate) fn cyclic_imports(db: &dyn Db, file: SourceFile) -> Vec<SourceFile> {
    // No bundled module imports one of the project.
    let is_bundled = file.is_bundled(db);
    let suppliers = |file| {
        let imports = header(db, file).imports.iter().zip(import_targets(db, file));
        let suppliers = imports.filter_map(|(import, target)| target.prerequisite(import));
        suppliers.filter(move |supplier| supplier.is_bundled(db) == is_bundled)
    };
    let is_on_cycle =
        reached(file, suppliers).into_iter().flat_map(suppliers).any(|other| other == file);
    suppliers(file)
        .filter(|&supplier| is_on_cycle && reached(supplier, suppliers).contains(&file))
        .collect()
}
