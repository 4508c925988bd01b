//! The files that the archive and the extension both hold: the executable, z3 and their licences.

mod notices;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::executable::{self, run};
use crate::project_root;

/// Fills `folder` afresh, and gives the executable in it. `npm_packages` are the folders of other
/// code that is shipped with it.
pub(crate) fn assemble(built: &Path, folder: &Path, npm_packages: &[PathBuf]) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    let copy = executable::copy(built, folder)?;
    run(Command::new(&copy).args(["install-solver", "--portable"]))?;
    for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
        fs::copy(project_root().join(name), folder.join(name))?;
    }
    fs::write(folder.join("LICENSE-Z3"), z3_licence()?)?;
    fs::write(folder.join("THIRD-PARTY-NOTICES"), notices::text(npm_packages)?)?;
    Ok(copy)
}

/// z3's wheel has no licence file. Its terms are the MIT licence's, as are this project's.
fn z3_licence() -> Result<String> {
    let ours = fs::read_to_string(project_root().join("LICENSE-MIT"))?;
    let terms = &ours[ours.find("Permission is").context("LICENSE-MIT has no terms")?..];
    let holder = "Copyright (c) Microsoft Corporation\nAll rights reserved.";
    let runtime = match cfg!(windows) {
        true => {
            "\nThe DLLs beside z3.exe are the Microsoft Visual C++ runtime, which has its own terms.\n"
        }
        false => "",
    };
    Ok(format!("Z3\n{holder}\n\nMIT License\n\n{terms}{runtime}"))
}
