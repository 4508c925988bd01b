//! Runs the executable in a scratch folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// A scratch folder, with a cache of its own.
pub(crate) struct Folder {
    root: TempDir,
    cache: TempDir,
}

pub(crate) struct Outcome {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Folder {
    pub(crate) fn with(files: &[(&str, &str)]) -> Folder {
        let folder = Folder { root: TempDir::new().unwrap(), cache: TempDir::new().unwrap() };
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// The path of a solver that reads its input and never answers.
    #[cfg(unix)]
    pub(crate) fn hanging_solver(&self) -> String {
        self.script("hang", "while read -r line; do :; done")
    }

    /// The path of a new shell script.
    #[cfg(unix)]
    pub(crate) fn script(&self, name: &str, commands: &str) -> String {
        // A child writes it, since a file that this process had open for writing may not yet run.
        let write = r#"printf '#!/bin/sh\n%s\n' "$1" > "$0" && chmod +x "$0""#;
        let path = self.path(name).display().to_string();
        assert!(
            Command::new("sh").args(["-c", write, &path, commands]).status().unwrap().success()
        );
        path
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_liquid-analyzer"));
        command.current_dir(self.root.path()).args(arguments);
        if matches!(arguments.first(), Some(&"check" | &"server")) {
            command.arg("--cache-dir").arg(self.cache.path());
        }
        for variable in ["LIQUIDHASKELL_OPTS", "LIQUID_ANALYZER_LOG", "NO_COLOR", "CLICOLOR_FORCE"]
        {
            command.env_remove(variable);
        }
        // Only the tests of installed packages depend on what this machine has.
        command.env("LIQUID_ANALYZER_GHC", "");
        command
    }

    pub(crate) fn run(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(&mut self.command(arguments))
    }

    /// The JSON report of `check` with these further arguments.
    pub(crate) fn check(&self, arguments: &[&str]) -> Value {
        self.run(&[&["check", "--format", "json"], arguments].concat()).json()
    }

    /// The verdict on one file.
    pub(crate) fn verdict(&self, name: &str) -> String {
        text(&self.check(&[name])["files"][0]["verdict"]).to_owned()
    }
}

impl Outcome {
    pub(crate) fn of(command: &mut Command) -> Outcome {
        let output = command.output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let status = output.status.code().unwrap_or_else(|| panic!("killed: {stderr}"));
        Outcome { status, stdout, stderr }
    }

    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}\n{}\n{}", self.stdout, self.stderr))
    }
}

pub(crate) fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

#[track_caller]
pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("not a string: {value}"))
}

#[track_caller]
pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("not a list: {value}"))
}
