//! Builds a .vsix with the server and z3 inside.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::Result;

use super::npm;
use crate::executable::{output, run};
use crate::{distribution, project_root};

pub(super) fn folder() -> PathBuf {
    project_root().join("editors/vscode")
}

pub(super) fn package(server: &Path, vsix: &Path) -> Result<()> {
    let folder = folder();
    run(npm(&folder).arg("ci"))?;
    let bundled = folder.join("server");
    // The first is the extension itself.
    let packages = output(npm(&folder).args(["ls", "--omit=dev", "--all", "--parseable"]))?;
    let packages: Vec<_> = packages.lines().skip(1).map(PathBuf::from).collect();
    distribution::assemble(server, &bundled, &packages)?;
    let mut command = npm(&folder);
    command.args(["run", "package", "--", "--out"]).arg(vsix);
    if let Some(platform) = platform() {
        command.args(["--target", &platform]);
    }
    let outcome = run(&mut command);
    // Otherwise a later `npm run package` would bundle a stale server.
    fs::remove_dir_all(bundled)?;
    outcome
}

/// VS Code's name for this platform. It refuses a package for another, whose server would not run.
fn platform() -> Option<String> {
    let system = match env::consts::OS {
        "linux" if cfg!(target_env = "musl") => "alpine",
        "linux" => "linux",
        "macos" => "darwin",
        "windows" => "win32",
        _ => return None,
    };
    let processor = match env::consts::ARCH {
        "x86_64" => "x64",
        "aarch64" => "arm64",
        _ => return None,
    };
    Some(format!("{system}-{processor}"))
}
