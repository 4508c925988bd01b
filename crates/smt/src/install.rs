//! Installs the pinned z3, which the `z3-solver` wheel ships as a standalone executable.
//!
//! The user's own pip fetches the wheel, so that their index, proxy and certificates apply.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fmt, fs, io};

use crate::discover::{PINNED_VERSION, all_on_path};
use crate::{Place, Solver};

struct Wheel {
    system: &'static str,
    architecture: &'static str,
    /// Python's name for the two. pip is told it, as Python may be built for another processor.
    platform: &'static str,
    sha256: &'static str,
}

const WHEELS: [Wheel; 5] = [
    Wheel {
        system: "linux",
        architecture: "x86_64",
        platform: "manylinux_2_17_x86_64",
        sha256: "7e103a6f203f505b8b8b8e5c931cc407c95b61556512d4921c1ddc0b3f41b08e",
    },
    Wheel {
        system: "linux",
        architecture: "aarch64",
        platform: "manylinux_2_34_aarch64",
        sha256: "62c7e9cbdd711932301f29919ad9158de9b2f58b4d281dd259bbcd0a2f408ba1",
    },
    Wheel {
        system: "macos",
        architecture: "x86_64",
        platform: "macosx_13_0_x86_64",
        sha256: "00bd10c5a6a5f6112d3a9a810d0799227e52f76caa860dafa5e00966bb47eb13",
    },
    Wheel {
        system: "macos",
        architecture: "aarch64",
        platform: "macosx_13_0_arm64",
        sha256: "407e825cc9211f95ef46bdc8d151bf630e7ab2d62a21d24cd74c09cc5b73f3aa",
    },
    Wheel {
        system: "windows",
        architecture: "x86_64",
        platform: "win_amd64",
        sha256: "00e35b02632ed085ea8199fb230f6015e6fc40554a6680c097bd5f060e827431",
    },
];

const PYTHONS: [&str; 3] = ["python3", "python", "py"];

/// Nothing is installed into Python, so no virtual environment is needed. A variable outranks pip's
/// configuration files.
const PIP_OVERRIDES: [(&str, &str); 3] = [
    ("PIP_REQUIRE_VIRTUALENV", "0"),
    ("PIP_REQUIRE_VENV", "0"),
    ("PIP_DISABLE_PIP_VERSION_CHECK", "1"),
];

#[derive(Debug)]
pub enum InstallError {
    UnsupportedPlatform,
    NoFolder,
    NoPip,
    /// A step, and what its command printed.
    Failed(&'static str, String),
    Files(PathBuf, io::Error),
}

/// Does nothing if the pinned z3 is already installed. Safe to interrupt, and to run concurrently.
pub fn install(place: Place) -> Result<Solver, InstallError> {
    let path = place.solver_path().ok_or(InstallError::NoFolder)?;
    if try_out(&path).is_err() {
        let here = (env::consts::OS, env::consts::ARCH);
        let wheel = WHEELS.iter().find(|wheel| (wheel.system, wheel.architecture) == here);
        install_at(&path, wheel.ok_or(InstallError::UnsupportedPlatform)?)?;
    }
    Ok(Solver { path, kind: logic::SolverKind::Z3 })
}

fn install_at(destination: &Path, wheel: &Wheel) -> Result<(), InstallError> {
    let folder = destination.parent().ok_or(InstallError::NoFolder)?;
    let files = |error| InstallError::Files(folder.to_path_buf(), error);
    fs::create_dir_all(folder).map_err(files)?;
    // Beside the destination, so that the last step is an atomic rename.
    let work = tempfile::tempdir_in(folder).map_err(files)?;
    let work = work.path();
    let python = python_with_pip(work).ok_or(InstallError::NoPip)?;

    let requirement = format!("z3-solver=={PINNED_VERSION}.0 --hash=sha256:{}\n", wheel.sha256);
    fs::write(work.join("requirements.txt"), requirement).map_err(files)?;
    let mut download = module(&python, work, "pip");
    download.args(["download", "--no-deps", "--only-binary=:all:", "--platform", wheel.platform]);
    download.args(["--require-hashes", "--requirement=requirements.txt", "--dest=wheel"]);
    run("download z3", &mut download)?;

    let archive = fs::read_dir(work.join("wheel")).map_err(files)?.next();
    let archive = archive.unwrap_or_else(|| Err(io::ErrorKind::NotFound.into())).map_err(files)?;
    let mut unpack = module(&python, work, "zipfile");
    run("unpack z3", unpack.arg("-e").arg(archive.path()).arg("unpacked"))?;

    let unpacked = work.join("unpacked");
    if wheel.system == "windows" {
        move_runtime(&unpacked, folder).map_err(files)?;
    }
    let suffix = env::consts::EXE_SUFFIX;
    let program = unpacked.join(format!("z3_solver-{PINNED_VERSION}.0.data/data/bin/z3{suffix}"));
    #[cfg(unix)]
    fs::set_permissions(&program, std::os::unix::fs::PermissionsExt::from_mode(0o755))
        .map_err(files)?;
    // It is tried beside its libraries, under a name that nothing looks for.
    let on_trial = tempfile::Builder::new().suffix(suffix).tempfile_in(folder).map_err(files)?;
    let on_trial = on_trial.into_temp_path();
    fs::rename(program, &on_trial).map_err(files)?;
    try_out(&on_trial)?;
    // Windows does not let a program be replaced while it runs, as one installed meanwhile may.
    fs::rename(&on_trial, destination).or_else(|error| try_out(destination).or(Err(files(error))))
}

/// z3.exe needs the C++ runtime, which Windows lacks. It does not need z3's own library.
fn move_runtime(unpacked: &Path, folder: &Path) -> io::Result<()> {
    for entry in fs::read_dir(unpacked.join("z3/lib"))? {
        let entry = entry?;
        let (name, moved) = (entry.file_name(), folder.join(entry.file_name()));
        let is_runtime =
            entry.path().extension().is_some_and(|end| end == "dll") && name != "libz3.dll";
        if is_runtime && !moved.exists() {
            fs::rename(entry.path(), moved)?;
        }
    }
    Ok(())
}

/// The first Python on `PATH` is often that of a virtual environment without pip. If no other has
/// it, a new environment gets the pip that Python ships with.
fn python_with_pip(work: &Path) -> Option<PathBuf> {
    let pythons: Vec<_> = PYTHONS.into_iter().flat_map(all_on_path).collect();
    let has_pip =
        |python: &PathBuf| run("find pip", module(python, work, "pip").arg("--version")).is_ok();
    let in_new_environment = |python: &PathBuf| {
        run("get pip", module(python, work, "venv").args(["--clear", "venv"])).ok()?;
        Some(work.join(if cfg!(windows) { "venv/Scripts/python.exe" } else { "venv/bin/python" }))
    };
    pythons.iter().cloned().chain(pythons.iter().filter_map(in_new_environment)).find(has_pip)
}

/// Python imports from its current folder, which must therefore not be the user's project.
fn module(python: &Path, work: &Path, name: &str) -> Command {
    let mut command = Command::new(python);
    command.current_dir(work).envs(PIP_OVERRIDES).args(["-m", name]);
    command
}

fn try_out(solver: &Path) -> Result<(), InstallError> {
    run("run z3", Command::new(solver).arg("--version"))
}

fn run(step: &'static str, command: &mut Command) -> Result<(), InstallError> {
    let output = command.stdin(Stdio::null()).output();
    let output = output.map_err(|error| InstallError::Failed(step, error.to_string()))?;
    if output.status.success() {
        return Ok(());
    }
    // A program whose libraries are missing may print nothing.
    let complaint = String::from_utf8_lossy(&output.stderr).trim().to_owned();
    let complaint = if complaint.is_empty() { output.status.to_string() } else { complaint };
    Err(InstallError::Failed(step, complaint))
}

impl fmt::Display for InstallError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const BY_HAND: &str = "install z3 with your package manager and put it on PATH";
        match self {
            InstallError::UnsupportedPlatform => {
                let (system, architecture) = (env::consts::OS, env::consts::ARCH);
                write!(f, "there is no pinned z3 for {system} on {architecture}; {BY_HAND}")
            }
            InstallError::NoFolder => {
                write!(f, "the folder for z3 could not be found; {BY_HAND}")
            }
            InstallError::NoPip => {
                write!(f, "getting z3 needs Python 3 with pip; install that, or {BY_HAND}")
            }
            InstallError::Failed(step, output) => write!(f, "could not {step}:\n{output}"),
            InstallError::Files(folder, error) => {
                write!(f, "could not put z3 in `{}`: {error}", folder.display())
            }
        }
    }
}

impl std::error::Error for InstallError {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_runtime_of_windows_is_moved_without_the_library_of_z3() {
        let [unpacked, folder] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        let libraries = unpacked.path().join("z3/lib");
        fs::create_dir_all(&libraries).unwrap();
        for name in ["libz3.dll", "msvcp140.dll", "notes.txt", "vcruntime140.dll"] {
            fs::write(libraries.join(name), "").unwrap();
        }
        move_runtime(unpacked.path(), folder.path()).unwrap();
        let moved = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name());
        let mut moved: Vec<_> = moved.collect();
        moved.sort();
        assert_eq!(moved, ["msvcp140.dll", "vcruntime140.dll"]);
    }
}
