//! What the host supplies: files, their settings and installed packages. All I/O goes through here.

use std::path::{Path, PathBuf};

use crate::{FileSettings, InstalledModule, Name};

/// The host's access to files.
pub trait Loader: Send + Sync {
    /// The decoded text of a file, or `None` if it cannot be read.
    fn read(&self, path: &Path) -> Option<String>;
    /// Asked only about files that exist.
    fn settings(&self, path: &Path) -> FileSettings;
    /// `None` if only the bundled library can be imported.
    fn packages(&self) -> Option<&dyn Packages> {
        None
    }

    /// The Haskell files that may import the one at `path`, as far as the host knows of them.
    fn neighbours(&self, _path: &Path) -> Vec<PathBuf> {
        Vec::new()
    }
}

/// A loader with no files, for hosts that supply every text with [`Database::set_text`].
pub struct NoFiles;

impl Loader for NoFiles {
    fn read(&self, _: &Path) -> Option<String> {
        None
    }

    fn settings(&self, _: &Path) -> FileSettings {
        FileSettings::default()
    }
}

/// Who asks for a module, which decides where it is looked for.
#[derive(Clone, Copy, Debug)]
pub enum Importer<'a> {
    /// An import in a source file, with the package that it names.
    Source(&'a FileSettings, Option<&'a str>),
    /// The same, for a module that a package of the project re-exports from one of these.
    Reexport(&'a FileSettings, &'a [String]),
    /// A look-up by the checker itself, of the installed module that a bundled one stands in for.
    Checker(&'a FileSettings),
    Installed(&'a InstalledModule),
    /// The same, if the name is the module's own and means another package's module.
    Shadowing(&'a InstalledModule),
    /// A look-up by the checker itself, of the compiled interface of the file with these settings.
    Built(&'a FileSettings),
}

/// Why an installed module cannot be had.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Absence {
    /// No package has it, or no packages are read.
    NotFound,
    /// It may be there once the user has followed the advice.
    Unavailable { cause: String, advice: String },
    /// Only this package can have it, but it is not among the component's dependencies.
    Undeclared { package: String, module: Name },
}

/// The host's access to installed packages. A call that has to wait calls `poll` now and then,
/// which unwinds if the question has been cancelled.
pub trait Packages: Send + Sync {
    fn locate(
        &self,
        importer: Importer<'_>,
        name: &str,
        poll: &dyn Fn(),
    ) -> Result<InstalledModule, Absence>;

    /// The module's declarations as Haskell text. A type or class for which `is_declared` holds is
    /// left out, as a bundled or source module declares it; its fields and methods become plain
    /// functions.
    fn interface(
        &self,
        module: &InstalledModule,
        is_declared: &dyn Fn(&str) -> bool,
        poll: &dyn Fn(),
    ) -> Result<String, Absence>;
}
