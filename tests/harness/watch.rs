//! What makes `check --watch` check again.

use std::io::{BufRead, BufReader};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{io, thread};

use crate::executable::Folder;

/// Only so that a missed change fails its test.
const PATIENCE: Duration = Duration::from_secs(120);

struct Watcher {
    process: Child,
    /// Of both output streams.
    lines: Receiver<String>,
}

impl Watcher {
    fn start(folder: &Folder, target: &str) -> Watcher {
        let (output, input) = io::pipe().unwrap();
        let mut command = folder.command(&["check", "--watch", "--no-suggestions", target]);
        let process = command.stdout(input.try_clone().unwrap()).stderr(input).spawn().unwrap();
        let (sender, lines) = mpsc::channel();
        let mut output = BufReader::new(output).lines().map_while(Result::ok);
        thread::spawn(move || output.try_for_each(|line| sender.send(line)));
        Watcher { process, lines }
    }

    /// Waits for a run with this verdict, and then until it watches again.
    #[track_caller]
    fn reports(&self, verdict: &str) {
        for start in [&format!("{verdict}:"), "Watching"] {
            while !self.lines.recv_timeout(PATIENCE).unwrap().starts_with(start) {}
        }
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).ok();
    }
}

fn module(prologue: &str, value: &str) -> String {
    format!(
        "{{-# LANGUAGE CPP #-}}\nmodule Rows where\n{prologue}\n\
         {{-@ rows :: Nat @-}}\nrows :: Int\nrows = {value}\n"
    )
}

#[test]
fn a_saved_module() {
    let folder = Folder::with(&[("Rows.hs", &module("", "-1"))]);
    let watcher = Watcher::start(&folder, ".");
    watcher.reports("unsafe");
    folder.write("Rows.hs", module("", "1"));
    watcher.reports("safe");
}

#[test]
fn a_header_with_any_name_in_another_folder() {
    let source = module("#include \"../include/rows.def\"", "ROWS");
    let folder =
        Folder::with(&[("app/Rows.hs", &source), ("include/rows.def", "#define ROWS 1\n")]);
    let watcher = Watcher::start(&folder, "app/Rows.hs");
    watcher.reports("safe");
    folder.write("include/rows.def", "#define ROWS (-1)\n");
    watcher.reports("unsafe");
}

#[cfg(unix)]
#[test]
fn the_target_of_a_link_and_the_link_itself() {
    let folder = Folder::with(&[
        ("app/Rows.hs", &module("#include \"rows.def\"", "ROWS")),
        ("first/rows.def", "#define ROWS 1\n"),
        ("second/rows.def", "#define ROWS 2\n"),
    ]);
    let link_to = |target: &str| {
        std::os::unix::fs::symlink(target, folder.path("app/new")).unwrap();
        std::fs::rename(folder.path("app/new"), folder.path("app/rows.def")).unwrap();
    };
    link_to("../first/rows.def");
    let watcher = Watcher::start(&folder, "app/Rows.hs");
    watcher.reports("safe");
    folder.write("first/rows.def", "#define ROWS (-1)\n");
    watcher.reports("unsafe");
    link_to("../second/rows.def");
    watcher.reports("safe");
    folder.write("second/rows.def", "#define ROWS (-2)\n");
    watcher.reports("unsafe");
}
