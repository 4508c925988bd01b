//! The project's chores, run with `cargo xtask`.
//!
//! In: a task's name and options. Out: its report and exit status, or the files that it builds.
//! Start at `Task`, and then read the task's module. The largest is `soundness`, with the oracles.

mod archive;
mod bench;
mod bundled;
mod codegen;
mod distribution;
mod editors;
mod executable;
mod soundness;

use std::path::PathBuf;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about)]
enum Task {
    /// Run every test, first installing z3 if none is found
    Test,
    /// Verify the bundled library
    Library(bundled::Options),
    /// Check the checker against GHC, which must be on PATH
    Soundness(soundness::Options),
    /// Build a .vsix with the server and z3 inside
    Vsix(editors::VsixOptions),
    /// Test the extension in VS Code, and the server in Neovim
    TestEditors(editors::TestOptions),
    /// Measure time, solver share, queries and memory
    Bench(bench::Options),
    /// Build an archive with the executable, z3 and the manual
    Archive(archive::Options),
    /// Regenerate the syntax kinds and the typed AST from haskell.ungram
    Codegen,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test => executable::test(),
        Task::Library(options) => bundled::verify(&options),
        Task::Soundness(options) => soundness::run(&options),
        Task::Vsix(options) => editors::vsix(&options),
        Task::TestEditors(options) => editors::test(&options),
        Task::Bench(options) => bench::run(&options),
        Task::Archive(options) => archive::build(&options),
        Task::Codegen => codegen::run(),
    }
}

fn project_root() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..")
}
