//! Which GHC a project uses.

use std::env;
use std::path::{Path, PathBuf};

use hir::{Absence, PackageScope};

use crate::databases::{Plan, stack_root};
use crate::files::entries;
use crate::unit::version;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    /// No installed package is read.
    None,
    Given(PathBuf),
    /// The user's GHC of the version that the project asks for, or else `ghc` on `PATH`. Only if
    /// `is_trusted` may it be any program that the project names.
    Automatic {
        is_trusted: bool,
    },
}

impl Choice {
    /// `None` if the user wants no compiler.
    pub(crate) fn program(&self, scope: &PackageScope) -> Option<Result<PathBuf, Absence>> {
        let (found, cause, advice) = match self {
            Choice::None => return None,
            Choice::Given(program) => (
                find_program(program, Path::new("")),
                format!("there is no GHC at {}", program.display()),
                "name another with `--ghc`",
            ),
            Choice::Automatic { is_trusted } => (
                of_project(scope, *is_trusted).or_else(|| on_path("ghc")),
                "no GHC was found to read installed packages with".to_owned(),
                "put `ghc` on PATH, or name it with `--ghc`",
            ),
        };
        Some(found.ok_or(Absence::Unavailable { cause, advice: advice.to_owned() }))
    }

    /// Whether the program that the user named exists, if there is one.
    pub fn is_valid(&self) -> bool {
        !matches!(self, Choice::Given(program) if find_program(program, Path::new("")).is_none())
    }
}

/// The compiler that the project asks for. A path runs only if the project is trusted. A name such
/// as `ghc-9.4.8` just picks one of the user's installed compilers, so it needs no trust.
fn of_project(scope: &PackageScope, is_trusted: bool) -> Option<PathBuf> {
    let named = scope.compiler.as_deref();
    let trusted =
        named.filter(|_| is_trusted).and_then(|name| find_program(name.as_ref(), &scope.folder));
    let installed = |name: &str| {
        let number = name.rsplit_once("ghc-")?.1;
        let name = version(number).map(|_| format!("ghc-{number}"))?;
        let programs = entries(&stack_root()?.join("programs")).into_iter();
        on_path(&name).or_else(|| {
            programs
                .map(|platform| platform.join(&name).join("bin/ghc"))
                .find(|program| program.is_file())
        })
    };
    trusted
        .or_else(|| installed(named?))
        .or_else(|| installed(&Plan::read(&scope.folder)?.compiler))
        .or_else(|| of_stack(&scope.folder))
}

/// The compiler that stack installed for the version that it last built the project with.
fn of_stack(root: &Path) -> Option<PathBuf> {
    let build = crate::databases::stack_builds(root).pop()?;
    let number = build.file_name()?.to_str().filter(|number| version(number).is_some())?;
    let platforms = entries(&stack_root()?.join("programs"));
    let is_wanted = |folder: &PathBuf| folder.to_string_lossy().ends_with(&format!("-{number}"));
    let folders = platforms.iter().flat_map(|platform| entries(platform)).filter(is_wanted);
    let mut programs =
        folders.map(|folder| folder.join("bin/ghc").with_extension(env::consts::EXE_EXTENSION));
    programs.find(|program| program.is_file()).or_else(|| on_path(&format!("ghc-{number}")))
}

fn find_program(program: &Path, base: &Path) -> Option<PathBuf> {
    match program.components().count() {
        1 => on_path(program.to_str()?),
        _ => std::path::absolute(base.join(program)).ok().filter(|program| program.is_file()),
    }
}

/// Searches `PATH`. Relative entries are skipped, as they would let a project supply its own `ghc`.
fn on_path(name: &str) -> Option<PathBuf> {
    let (path, name) = (env::var_os("PATH")?, format!("{name}{}", env::consts::EXE_SUFFIX));
    let folders = env::split_paths(&path).filter(|folder| folder.is_absolute());
    folders.map(|folder| folder.join(&name)).find(|program| program.is_file())
}
