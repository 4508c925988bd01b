//! The project's chores, run with `cargo xtask`.

mod codegen;
mod executable;
mod soundness;

use std::path::PathBuf;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Run every test, first installing z3 if none is found
    Test,
    /// Check the checker against GHC, which must be on PATH
    Soundness(soundness::Options),
    /// Regenerate the syntax kinds and the typed AST from haskell.ungram
    Codegen,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test => executable::test(),
        Task::Soundness(options) => soundness::run(&options),
        Task::Codegen => codegen::run(),
    }
}

fn project_root() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..")
}
