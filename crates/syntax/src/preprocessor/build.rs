//! What the preprocessor is told of the build around a file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::versions::Versions;

/// The macros that the compiler and the build tool define.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Predefined {
    /// By name. A name that ends in `*` stands for all that start so, and are not listed themselves.
    pub macros: Vec<(String, Fact)>,
    /// The headers that come with the compiler.
    pub headers: Vec<SystemHeader>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SystemHeader {
    pub name: String,
    pub macros: Vec<(String, Fact)>,
}

/// What is known of a predefined macro.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fact {
    Value(String),
    /// It takes the parts of a version, and tells whether the version in use is at least that.
    VersionTest(Versions),
    /// It is defined, but its value is not known.
    Defined,
    /// It may or may not be defined.
    Unknown,
}

/// The host's side of preprocessing.
pub trait Build {
    fn predefined(&self) -> &Predefined;
    /// GHC's flags for the file, before those of its own pragmas.
    fn flags(&self) -> &[String];
    /// Of the file being parsed.
    fn path(&self) -> &Path;
    /// What the relative folder of an `-I` flag starts from.
    fn working_folder(&self) -> &Path;
    /// The path in its normal spelling and the text, if there is such a file.
    fn header(&self, path: &Path) -> Option<(PathBuf, Arc<str>)>;
}

/// A build that says nothing, and has no files.
#[derive(Default)]
pub struct NoBuild(Predefined);

impl Build for NoBuild {
    fn predefined(&self) -> &Predefined {
        &self.0
    }

    fn flags(&self) -> &[String] {
        &[]
    }

    fn path(&self) -> &Path {
        Path::new("")
    }

    fn working_folder(&self) -> &Path {
        Path::new("")
    }

    fn header(&self, _: &Path) -> Option<(PathBuf, Arc<str>)> {
        None
    }
}
