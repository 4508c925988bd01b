//! The project's chores, run with `cargo xtask`.

mod codegen;

use std::path::PathBuf;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Regenerate the syntax kinds and the typed AST from haskell.ungram
    Codegen,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Codegen => codegen::run(),
    }
}

fn project_root() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..")
}
