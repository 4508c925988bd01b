//! The module graph: which file an import means, and what a module can see through its imports.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::boot::boot_file;
use super::build::{is_in_doubt, is_opaque};
use super::header::{Import, header, module_name};
use super::item_tree::{ItemTree, item_tree};
use super::scope::scope;
use crate::{Absence, Db, PackageModule, SourceFile, installed};

/// The suffix of a module that holds the specifications of another.
pub(crate) const ASSUMPTIONS_SUFFIX: &str = "_LHAssumptions";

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

/// The same, among the modules that are not installed.
pub(crate) fn find_source(db: &dyn Db, from: SourceFile, name: &str) -> Option<SourceFile> {
    only(&find_modules(db, from, name, None))
}

/// Liquid Haskell keeps its specifications for a library module in a module of their own. Here they
/// come with the module itself, so an import of them needs no names.
fn bundled_assumptions(db: &dyn Db, name: &str) -> Option<SourceFile> {
    let subject = name.strip_suffix(ASSUMPTIONS_SUFFIX)?;
    let is_covered = db.library_file(subject).is_some()
        || ["GHC.", "Liquid.Prelude."].iter().any(|prefix| subject.starts_with(prefix));
    db.library_file("Language.Haskell.Liquid.Assumptions").filter(|_| is_covered)
}

fn only(found: &[Option<SourceFile>]) -> Option<SourceFile> {
    found.first().copied().flatten().filter(|_| found.len() == 1)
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
    if !from.is_source(db) || offer.is_some_and(|offer| !offer.directories.is_empty()) {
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

/// A description that lacks a dependency does not change what the code means, if only one package
/// can have the module.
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

/// The modules of this name, `None` for one without source. As for GHC, one of the file's own
/// component hides those of packages, but those of two packages do not hide each other.
fn find_modules(
    db: &dyn Db,
    from: SourceFile,
    name: &str,
    package: Option<&str>,
) -> Vec<Option<SourceFile>> {
    let bundled = db.library_file(name);
    if from.is_bundled(db) {
        return vec![bundled];
    }
    let settings = from.settings(db);
    let at_home = |directory: &Path| {
        let found =
            module_in(db, directory, name).filter(|_| package.is_none_or(|it| it == "this"));
        // A module that imports its own name means the one of a package.
        found.filter(|&file| file != from || bundled.is_none())
    };
    let canonical = |file| canonical_file(db, file);
    if let Some(file) = settings.import_directories.iter().find_map(|it| at_home(it)) {
        return vec![Some(canonical(file))];
    }
    let Some(offers) = settings.package_modules.get(name) else {
        let beside = source_root(from.path(db), module_name(db, from)).and_then(at_home);
        return vec![beside.map(canonical).or(bundled)];
    };
    let offers = offers.iter().filter(|offer| package.is_none_or(|it| it == offer.package));
    let found = offers.map(|PackageModule { name, directories, .. }| match &directories[..] {
        [] => db.library_file(name),
        _ => directories.iter().find_map(|it| module_in(db, it, name)).map(canonical),
    });
    let found: IndexSet<_, FxBuildHasher> = found.collect();
    if found.is_empty() && package.is_some() { vec![bundled] } else { Vec::from_iter(found) }
}

/// A file that cannot be read, or whose header is in doubt, may well hold the module.
fn module_in(db: &dyn Db, directory: &Path, name: &str) -> Option<SourceFile> {
    let stem = name.replace('.', "/");
    let mut files =
        ["hs", "lhs", "hsc"].iter().map(|end| db.file(&directory.join(format!("{stem}.{end}"))));
    files.find(|&file| exists(db, file) && (module_name(db, file) == name || is_in_doubt(db, file)))
}

/// A barrier, so that importers do not depend on the text.
#[salsa::tracked(returns(copy))]
fn exists(db: &dyn Db, file: SourceFile) -> bool {
    file.contents(db).is_some()
}

/// `src` for the module `A.B` in `src/A/B.hs`; the file's folder if its path does not match.
fn source_root<'a>(path: &'a Path, module: &str) -> Option<&'a Path> {
    let folder = path.parent()?;
    let mut root = folder;
    for component in module.rsplit('.').skip(1) {
        match root.parent() {
            Some(parent) if root.ends_with(component) => root = parent,
            _ => return Some(folder),
        }
    }
    Some(root)
}

/// The bundled module with exactly this file's text, or else the file itself.
#[salsa::tracked(returns(copy))]
pub fn canonical_file(db: &dyn Db, file: SourceFile) -> SourceFile {
    let bundled = db.library_file(module_name(db, file));
    bundled.filter(|bundled| bundled.text(db) == file.text(db)).unwrap_or(file)
}

/// The files reached from `start` along `edges`, breadth first.
fn reached<I: IntoIterator<Item = SourceFile>>(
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
    let is_on_cycle = reached(file, suppliers).into_iter().flat_map(suppliers).any(|it| it == file);
    suppliers(file).filter(|&it| is_on_cycle && reached(it, suppliers).contains(&file)).collect()
}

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

/// Whether a visible module has an unresolved import or a splice, so that there may be instances
/// and annotations that we do not know of.
#[salsa::tracked(returns(copy))]
pub fn has_unknown_items(db: &dyn Db, file: SourceFile) -> bool {
    let mut modules = visible_modules(db, file).iter().filter(|module| !module.is_bundled(db));
    modules.any(|&module| scope(db, module).has_unknown_items())
}
