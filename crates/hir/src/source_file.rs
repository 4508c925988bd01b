//! The input that stands for a Haskell file, whether written, bundled or installed.

use std::path::PathBuf;
use std::sync::Arc;

use crate::{FileSettings, Name};

/// A Haskell file, which is also the identity of the module in it.
#[salsa::input(debug)]
#[derive(PartialOrd, Ord)]
pub struct SourceFile {
    /// For a bundled module, a relative path such as `Data/List.hs`.
    #[returns(deref)]
    pub path: PathBuf,
    /// `None` while there is no such file. Failed look-ups are inputs too, so that creating the
    /// file later wakes up the modules that import it.
    pub contents: Option<Arc<str>>,
    pub settings: FileSettings,
    /// Whether its text ships inside the executable, so that it has no place on disk.
    #[returns(copy)]
    pub is_bundled: bool,
    /// Set if its text was made from the interface of an installed module.
    pub installed: Option<InstalledModule>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InstalledModule {
    /// Tells this build of the package from any other. It holds no `/`.
    pub unit: Name,
    pub package: Name,
    pub version: Name,
    pub name: Name,
    /// Set if it was built from this file of the project, and is read for what its splices declare.
    pub source: Option<SourceFile>,
}

impl InstalledModule {
    /// What [`Db::installed_file`] finds it by.
    pub fn key(&self) -> String {
        let role = if self.source.is_some() { ":built" } else { "" };
        format!("{}:{}{role}", self.unit, self.name)
    }
}
