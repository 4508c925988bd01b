//! Installs code-server, which is VS Code served to a browser, from npm alone.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::npm;
use crate::executable::{output, run};

/// VS Code 1.100.3, and the last release that runs on Node.js 20.
const VERSION: &str = "4.100.3";

/// Returns the script that starts it.
pub(super) fn install(parent: &Path) -> Result<PathBuf> {
    let folder = parent.join(format!("code-server-{VERSION}"));
    let package = folder.join("node_modules/code-server");
    let complete = folder.join("complete");
    if !complete.exists() {
        fs::create_dir_all(&folder)?;
        fs::write(folder.join("package.json"), "{}")?;
        // The install scripts would download binaries from elsewhere than npm.
        let install = ["install", "--ignore-scripts", "--omit=dev"];
        run(npm(&folder).args(install).arg(format!("code-server@{VERSION}")))?;
        let vscode = package.join("lib/vscode");
        run(npm(&vscode).args(install))?;
        run(npm(&vscode.join("extensions")).args(install))?;
        compile(&folder, "argon2")?;
        // Without it, output channels stay empty.
        compile(&vscode, "@vscode/spdlog")?;
        run(Command::new("ln")
            .args(["-sfn", "node_modules", "node_modules.asar"])
            .current_dir(vscode))?;
        fs::write(complete, "")?;
    }
    Ok(package.join("out/node/entry.js"))
}

/// Compiles a native module against the headers of the installed Node.js.
fn compile(folder: &Path, module: &str) -> Result<()> {
    let prefix =
        output(Command::new("node").args(["--print", "path.resolve(process.execPath, '../..')"]))?;
    run(npm(folder)
        .args(["rebuild", module])
        .env("npm_config_nodedir", prefix.trim())
        .env("npm_config_build_from_source", "true"))
}
