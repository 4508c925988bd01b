//! Finds the solver's executable.

use std::path::{Path, PathBuf};
use std::{env, fmt};

use etcetera::BaseStrategy;
use logic::SolverKind;

use crate::dialect::identify;

pub(crate) const PINNED_VERSION: &str = "4.15.4";
const ENVIRONMENT_VARIABLE: &str = "LIQUID_ANALYZER_SOLVER";

/// An executable of z3 or cvc5.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solver {
    pub(crate) path: PathBuf,
    pub(crate) kind: SolverKind,
}

/// Where the pinned z3 is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    DataFolder,
    /// As in a release's archive and extension.
    BesideExecutable,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DiscoveryError {
    /// The user chose a solver that is not there. Another one is no substitute.
    NotExecutable(PathBuf),
    NotFound,
}

impl Solver {
    /// The first of: `chosen`, `LIQUID_ANALYZER_SOLVER`, the pinned z3, `z3` on `PATH`.
    pub fn discover(chosen: Option<&Path>) -> Result<Solver, DiscoveryError> {
        let from_environment = env::var_os(ENVIRONMENT_VARIABLE).filter(|value| !value.is_empty());
        let chosen = chosen.map(Path::to_path_buf).or(from_environment.map(PathBuf::from));
        let is_chosen = chosen.is_some();
        let path = choose(chosen, pinned(), &search_path())?;
        Ok(Solver { kind: if is_chosen { identify(&path) } else { SolverKind::Z3 }, path })
    }

    /// The solver of this kind that is on `PATH`, or else the pinned z3, which comes first.
    pub fn of_kind(kind: SolverKind) -> Option<Solver> {
        let installed = pinned().filter(|_| kind == SolverKind::Z3);
        let path = installed.or_else(|| search(Path::new(kind.name()), &search_path()))?;
        Some(Solver { path, kind })
    }

    pub fn kind(&self) -> SolverKind {
        self.kind
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

fn choose(
    chosen: Option<PathBuf>,
    installed: Option<PathBuf>,
    folders: &[PathBuf],
) -> Result<PathBuf, DiscoveryError> {
    let Some(chosen) = chosen else {
        let found = installed.and_then(executable).or_else(|| search(Path::new("z3"), folders));
        return found.ok_or(DiscoveryError::NotFound);
    };
    let is_bare_name = chosen.components().count() == 1;
    let on_path = is_bare_name.then(|| search(&chosen, folders)).flatten();
    on_path.or_else(|| executable(chosen.clone())).ok_or(DiscoveryError::NotExecutable(chosen))
}

fn search_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

fn search(command: &Path, folders: &[PathBuf]) -> Option<PathBuf> {
    matches(command, folders).next()
}

/// Every executable of this name on `PATH`, in its order.
pub(crate) fn all_on_path(command: &str) -> Vec<PathBuf> {
    matches(Path::new(command), &search_path()).collect()
}

fn matches(command: &Path, folders: &[PathBuf]) -> impl Iterator<Item = PathBuf> {
    // A relative folder would let the project being checked supply the executable.
    let folders = folders.iter().filter(|folder| folder.is_absolute());
    folders.map(move |folder| folder.join(command)).filter_map(executable)
}

fn pinned() -> Option<PathBuf> {
    let places = [Place::DataFolder, Place::BesideExecutable];
    places.into_iter().find_map(|place| executable(place.solver_path()?))
}

impl Place {
    /// Where the pinned z3 is once it has been installed here.
    pub(crate) fn solver_path(self) -> Option<PathBuf> {
        let folder = match self {
            Place::DataFolder => {
                etcetera::choose_base_strategy().ok()?.data_dir().join("liquid-analyzer")
            }
            Place::BesideExecutable => {
                // On macOS this is the path that was run, which may be a link in a folder on `PATH`.
                let run = env::current_exe().ok()?;
                let real = if run.is_symlink() { run.canonicalize().ok()? } else { run };
                real.parent()?.to_owned()
            }
        };
        let name = format!("z3{}", env::consts::EXE_SUFFIX);
        Some(folder.join(format!("z3-{PINNED_VERSION}")).join(name))
    }
}

#[cfg(unix)]
fn executable(path: PathBuf) -> Option<PathBuf> {
    use std::os::unix::fs::PermissionsExt;
    let metadata = path.metadata().ok()?;
    let runs = metadata.is_file() && metadata.permissions().mode() & 0o111 != 0;
    std::path::absolute(path).ok().filter(|_| runs)
}

#[cfg(not(unix))]
fn executable(path: PathBuf) -> Option<PathBuf> {
    let with_extension = path.with_extension(env::consts::EXE_EXTENSION);
    std::path::absolute([with_extension, path].into_iter().find(|path| path.is_file())?).ok()
}

impl fmt::Display for DiscoveryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DiscoveryError::NotExecutable(path) => write!(
                f,
                "the solver `{}` is not an executable file; give the path of z3 or cvc5, or get z3 \
                 with `liquid-analyzer install-solver`",
                path.display()
            ),
            DiscoveryError::NotFound => {
                f.write_str("z3 was not found; get it with `liquid-analyzer install-solver`")
            }
        }
    }
}

impl std::error::Error for DiscoveryError {}

#[cfg(all(test, unix))]
mod tests {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    #[test]
    fn a_choice_comes_first_then_the_installed_solver_then_the_path() {
        let folder = tempfile::tempdir().unwrap();
        let [chosen, installed, on_path] = ["chosen", "installed", "z3"].map(|name| {
            let path = folder.path().join(name);
            fs::write(&path, "").unwrap();
            fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
            path
        });
        let folders = [folder.path().to_path_buf()];
        let absent = folder.path().join("absent");

        assert_eq!(choose(Some("chosen".into()), Some(installed.clone()), &folders), Ok(chosen));
        assert_eq!(choose(None, Some(installed.clone()), &folders), Ok(installed.clone()));
        assert_eq!(choose(None, Some(absent.clone()), &folders), Ok(on_path));
        assert_eq!(choose(None, Some(absent.clone()), &[]), Err(DiscoveryError::NotFound));
        assert_eq!(
            choose(Some(absent.clone()), Some(installed), &folders),
            Err(DiscoveryError::NotExecutable(absent))
        );
    }
}
