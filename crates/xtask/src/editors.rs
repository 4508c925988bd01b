//! Packages the VS Code extension, and tests the editors.

mod code_server;
mod extension;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::Result;

use crate::executable::{self, run, target_folder};
use crate::project_root;

#[derive(clap::Args)]
pub(crate) struct VsixOptions {
    /// Bundle this server instead of building a release
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
}

#[derive(clap::Args)]
pub(crate) struct TestOptions {
    /// Test this server instead of a debug build
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
    /// Replace docs/images/vscode.png with the screenshot that the test takes
    #[arg(long)]
    update_screenshot: bool,
}

pub(crate) fn vsix(options: &VsixOptions) -> Result<()> {
    let server = options.executable.clone().map_or_else(executable::release, Ok)?;
    let vsix = target_folder()?.join("liquid-analyzer.vsix");
    extension::package(&server, &vsix)?;
    println!("Install it with: code --install-extension {}", vsix.display());
    Ok(())
}

pub(crate) fn test(options: &TestOptions) -> Result<()> {
    let built = options.executable.clone().map_or_else(executable::prepare, Ok)?;
    let folder = target_folder()?.join("editors");
    let server = executable::copy(&built, &folder.join("bin"))?;
    test_neovim(&folder)?;

    let vsix = folder.join("liquid-analyzer.vsix");
    let screenshots = folder.join("screenshots");
    extension::package(&server, &vsix)?;
    run(npm(&extension::folder())
        .arg("test")
        .env("CODE_SERVER", code_server::install(&folder)?)
        .env("VSIX", vsix)
        .env("SERVER", server)
        .env("SCREENSHOTS", &screenshots))?;
    if options.update_screenshot {
        fs::copy(screenshots.join("dark.png"), project_root().join("docs/images/vscode.png"))?;
    }
    Ok(())
}

fn test_neovim(folder: &Path) -> Result<()> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = [folder.join("bin")].into_iter().chain(env::split_paths(&inherited));
    run(Command::new("nvim")
        .args(["--headless", "-u", "NONE", "-i", "NONE", "-n"])
        // The script exits by itself, unless it could not be loaded.
        .args(["-c", "luafile tests/editors/neovim.lua", "-c", "cquit!"])
        .current_dir(project_root())
        .env("PATH", env::join_paths(path)?)
        .env("XDG_CACHE_HOME", folder.join("cache"))
        .stdin(Stdio::null()))
}

fn npm(folder: &Path) -> Command {
    let mut command = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    command.current_dir(folder).envs([("npm_config_audit", "false"), ("npm_config_fund", "false")]);
    command
}
