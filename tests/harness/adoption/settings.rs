//! `liquid-analyzer.toml` and `--option`.

use super::{assert_refused, save, verdicts};
use crate::client::Client;
use crate::executable::{Folder, list, text};

const FILE: &str = "liquid-analyzer.toml";
const LOOP: &str = "module Loop where\nspin :: Int -> Int\nspin n = spin n\n";
const NO_TERMINATION: &str = "options = ['--no-termination']\n";

#[test]
fn an_option_applies_to_every_file() {
    let folder = Folder::with(&[("Loop.hs", LOOP)]);
    assert_eq!(folder.run(&["check"]).status, 1);
    assert_eq!(
        folder.run(&["check", "--option", "--ple", "--option", "--no-termination"]).status,
        0
    );
    assert!(
        folder.run(&["audit", "--option=--no-termination"]).stdout.contains("--no-termination")
    );
    assert_refused(
        &folder.run(&["check", "--option=--no-termnation"]),
        "did you mean `--no-termination`?",
    );
    assert_refused(&folder.run(&["check", "--option=ple"]), "an option starts with `--`");
}

#[test]
fn the_nearest_file_holds_the_settings_of_check_and_audit() {
    let settings = "\u{feff}# Saved on Windows.\r\noptions = [\r\n  \"--no-termination\",\r\n]\r\n\
        import-dirs = ['lib']\r\nexclude = ['./lib', '*Old.hs']\r\ntimeout = 30.5\r\n";
    let user = LOOP.replace("where\n", "where\nimport Helper ()\n");
    let folder = Folder::with(&[
        (FILE, settings),
        ("lib/Helper.hs", "module Helper where\n"),
        ("src/Loop.hs", &user),
        ("src/VeryOld.hs", "not Haskell"),
        ("strict/Loop.hs", LOOP),
        ("strict/liquid-analyzer.toml", ""),
    ]);
    let report = folder.check(&[]);
    let paths = list(&report["files"]).iter().map(|file| text(&file["path"]));
    assert_eq!(Vec::from_iter(paths), ["src/Loop.hs", "strict/Loop.hs"]);
    assert_eq!(verdicts(&report), ["safe", "unsafe"]);
    assert_eq!(folder.verdict("src/VeryOld.hs"), "invalid");
    assert_refused(&folder.run(&["check", "lib"]), "excludes every file");
    let audit = folder.run(&["audit"]);
    assert!(
        audit.stdout.contains("`--no-termination`") && audit.stderr.is_empty(),
        "{}",
        audit.stderr
    );
}

#[test]
fn a_flag_outranks_the_file() {
    let limit = |value| {
        format!(
            "module Limit where\n{{-@ n :: {{v:Int | v == {value}}} @-}}\nn :: Int\nn = {value}\n"
        )
    };
    let user = "module User where\nimport Limit\nshare :: Int\nshare = 9 `div` n\n";
    let folder = Folder::with(&[
        (FILE, "import-dirs = ['zero']\nbaseline = 'one/Limit.hs'\n"),
        ("zero/Limit.hs", &limit(0)),
        ("one/Limit.hs", &limit(1)),
        ("User.hs", user),
        ("none.json", r#"{"version": 1, "files": {}}"#),
    ]);
    assert_refused(&folder.run(&["check", "User.hs"]), "the baseline one/Limit.hs is damaged");
    assert_eq!(folder.run(&["check", "User.hs", "--baseline=none.json"]).status, 1);
    assert_eq!(folder.run(&["check", "User.hs", "--baseline=none.json", "-i", "one"]).status, 0);
}

#[cfg(unix)]
#[test]
fn the_time_limit_is_the_files_unless_a_flag_gives_one() {
    let folder =
        Folder::with(&[("A.hs", "module A where\nratio :: Int -> Int\nratio n = 9 `div` n\n")]);
    let solver = folder.hanging_solver();
    for (written, flags) in [("timeout = 0.2", &[][..]), ("timeout = 3_600", &["--timeout=0.2"])] {
        folder.write(FILE, written);
        let report = folder.check(&[&["--solver", &solver], flags].concat());
        assert_eq!(report["files"][0]["diagnostics"][0]["kind"], "timeout");
        assert!(report["stats"]["seconds"].as_f64().unwrap() < 50.0, "{written}");
    }
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let folder = Folder::with(&[("Loop.hs", LOOP)]);
    for (settings, reason) in [
        (
            "\r\n\r\nimport_dirs = []",
            "3: there is no setting `import_dirs`; did you mean `import-dirs`?",
        ),
        ("[check]\ntimeout = 1", "1: there is no setting `check`; the settings are `baseline`, "),
        ("options = [\n'--ple',\n'--plea']", "3: `--plea` is not a Liquid Haskell option"),
        ("options = '--ple'", "1: `options` must be a list of strings"),
        ("\ntimeout = -1", "2: `timeout` must be a number of seconds above 0"),
        ("import-dirs = ['absent']", "1: the import folder absent does not exist"),
        ("baseline = true", "1: `baseline` must be a path"),
        ("exclude = ['{a']", "1: "),
        ("exclude = ['src/[']", "1: error parsing glob 'src/[': unclosed character class"),
        ("timeout = 1\ntimeout = 2", "2: this is not valid TOML"),
    ] {
        folder.write(FILE, settings);
        for command in ["check", "audit"] {
            assert_refused(&folder.run(&[command, "Loop.hs"]), &format!("{FILE}:{reason}"));
        }
    }
}

#[test]
fn the_server_reads_the_file_again_when_it_changes() {
    let mut client = Client::start(&[("Loop.hs", LOOP), (FILE, "")]);
    client.open("Loop.hs");
    assert_eq!(client.checked("Loop.hs").status["verdict"], "unsafe");
    save(&mut client, FILE, NO_TERMINATION);
    assert_eq!(client.checked("Loop.hs").status["verdict"], "safe");
    save(&mut client, FILE, "optons = []");
    let checked = client.checked("Loop.hs");
    assert_eq!(checked.status["verdict"], "incomplete");
    assert!(text(&checked.diagnostics[0]["message"]).contains(":1: there is no setting `optons`"));
    save(&mut client, FILE, "exclude = ['Loop.hs']");
    assert_eq!(client.checked("Loop.hs").status["quiet"], true);
}
