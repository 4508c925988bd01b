//! What a project says about one of its files.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use syntax::{Predefined, Versions};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FileSettings {
    /// Searched in order, before the modules of packages.
    pub import_directories: Vec<PathBuf>,
    /// What the project's packages offer, by the name to import. A name with an empty list is
    /// hidden. Other names are looked for where the file's own module name implies, and then in
    /// the bundled library.
    pub package_modules: Arc<BTreeMap<String, Vec<PackageModule>>>,
    /// The packages outside the project that the file may import from. `None` if nobody has
    /// written them down, so that any package may be among them.
    pub dependencies: Option<Arc<[PackageDependency]>>,
    /// Where a module is looked for that is neither the project's nor bundled.
    pub packages: Arc<PackageScope>,
    /// The name and version of the package that the file belongs to.
    pub package: Option<(String, Vec<u64>)>,
    /// GHC's flags, such as `-XGADTs` or `-DFAST`, which the file's own pragmas add to.
    pub compiler_flags: Vec<String>,
    /// Where the compiler runs. Without one, it is the file's folder.
    pub working_directory: Option<PathBuf>,
    pub predefined: Arc<Predefined>,
    /// Liquid Haskell options such as `--ple`, which the file's own pragmas add to.
    pub options: Vec<String>,
    /// The solver's time for each function, where it is not the checker's own limit.
    pub timeout: Option<std::time::Duration>,
    /// Why the code that gets compiled may differ from what the other settings make of the file.
    pub doubts: Vec<String>,
    /// Why the file, which exists, could not be read. Its text is then empty.
    pub read_error: Option<String>,
}

/// An entry of `build-depends`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackageDependency {
    pub name: String,
    /// What is known of the version that the build uses.
    pub versions: Versions,
}

/// A module that a package exposes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackageModule {
    pub package: String,
    /// In its own header. A mixin or a re-export can offer it under another.
    pub name: String,
    /// Empty for a package outside the project.
    pub directories: Vec<PathBuf>,
    /// If the package only re-exports an installed module, the packages that it may be from.
    pub origins: Vec<String>,
}

/// What decides which compiler and which package databases a source file is built with.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct PackageScope {
    /// The root of the project, or the folder of a file that has none.
    pub folder: PathBuf,
    /// The compiler or snapshot that the project's files name.
    pub compiler: Option<String>,
}
