//! Finds the source file of a module: in the project's folders, its packages or the bundled library.

use std::path::Path;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::doubt::is_in_doubt;
use super::header::module_name;
use crate::{Db, PackageModule, SourceFile};

/// The suffix of a module that holds the specifications of another.
pub(crate) const ASSUMPTIONS_SUFFIX: &str = "_LHAssumptions";

/// The same, among the modules that are not installed.
pub(crate) fn find_source(db: &dyn Db, from: SourceFile, name: &str) -> Option<SourceFile> {
    only(&find_modules(db, from, name, None))
}

pub(super) fn only(found: &[Option<SourceFile>]) -> Option<SourceFile> {
    found.first().copied().flatten().filter(|_| found.len() == 1)
}

const SOURCE_EXTENSIONS: [&str; 3] = ["hs", "lhs", "hsc"];

/// The extensions of the files from which a tool makes a module. Cabal prefers them to Haskell.
pub const GENERATOR_INPUTS: &[&str] = &["hsc", "chs", "x", "y", "ly", "gc", "cpphs"];

/// The modules of this name, with `None` for one that has no source. As in GHC, a module of the
/// file's own component hides those of packages, and two packages that offer it make the import
/// ambiguous.
pub(super) fn find_modules(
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
        let found = module_in(db, directory, name)
            .filter(|_| package.is_none_or(|package| package == "this"));
        // A module that imports its own name means the one of a package.
        found.filter(|&file| file != from || bundled.is_none())
    };
    let canonical = |file| canonical_file(db, file);
    if let Some(file) = settings.import_directories.iter().find_map(|folder| at_home(folder)) {
        return vec![Some(canonical(file))];
    }
    let Some(offers) = settings.package_modules.get(name) else {
        let beside = source_root(from.path(db), module_name(db, from)).and_then(at_home);
        return vec![beside.map(canonical).or(bundled)];
    };
    let offers =
        offers.iter().filter(|offer| package.is_none_or(|package| package == offer.package));
    let found = offers.map(|PackageModule { name, directories, .. }| match &directories[..] {
        [] => db.library_file(name),
        _ => directories.iter().find_map(|folder| module_in(db, folder, name)).map(canonical),
    });
    let found: IndexSet<_, FxBuildHasher> = found.collect();
    if found.is_empty() && package.is_some() { vec![bundled] } else { Vec::from_iter(found) }
}

/// A file that cannot be read, or whose header is in doubt, may well hold the module.
fn module_in(db: &dyn Db, directory: &Path, name: &str) -> Option<SourceFile> {
    let stem = name.replace('.', "/");
    let mut files =
        SOURCE_EXTENSIONS.iter().map(|end| db.file(&directory.join(format!("{stem}.{end}"))));
    files.find(|&file| exists(db, file) && (module_name(db, file) == name || is_in_doubt(db, file)))
}

/// Whether a tool that is not run, such as Happy, makes a module of this name for the file's component.
pub(super) fn is_generated(db: &dyn Db, from: SourceFile, name: &str) -> bool {
    let stem = name.replace('.', "/");
    from.settings(db).import_directories.iter().any(|folder| {
        let mut unread = GENERATOR_INPUTS.iter().filter(|end| !SOURCE_EXTENSIONS.contains(end));
        unread.any(|end| exists(db, db.file(&folder.join(format!("{stem}.{end}")))))
    })
}

/// A separate query, so that an edit of the file does not rerun its importers.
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

const BOOT_EXTENSIONS: [&str; 2] = ["hs-boot", "lhs-boot"];

pub(super) fn is_boot_file(db: &dyn Db, file: SourceFile) -> bool {
    file.path(db).extension().is_some_and(|found| BOOT_EXTENSIONS.iter().any(|end| found == *end))
}

#[salsa::tracked(returns(copy))]
pub(super) fn boot_file(db: &dyn Db, module: SourceFile) -> Option<SourceFile> {
    let extensions = BOOT_EXTENSIONS.iter().filter(|_| !module.is_bundled(db));
    let mut files = extensions.map(|extension| db.file(&module.path(db).with_extension(extension)));
    files.find(|file| file.contents(db).is_some())
}
