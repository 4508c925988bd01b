//! Files as the protocol sees them: line ends, links, and changes outside the workspace folders.

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::client::{self, Client};
use crate::executable::{Folder, list, text};

const USER: &str =
    "module User where\nimport Base\n{-@ two :: Nat @-}\ntwo :: Int\ntwo = one + 1\n";
const BASE: &str = "module Base where\n{-@ one :: Nat @-}\none :: Int\none = 1\n";

fn await_verdict(client: &mut Client, name: &str, verdict: &str) {
    while client.checked(name).status["verdict"] != verdict {}
}

fn folder_uri(folder: &Folder, name: &str) -> String {
    Url::from_file_path(folder.path(name).canonicalize().unwrap()).unwrap().into()
}

/// The workspace is `project/app`. Its settings file is above it, and its import is beside that.
fn watching_client(takes_relative_patterns: bool) -> Client {
    let settings = "import-dirs = ['../lib']";
    let folder = Folder::with(&[
        ("project/liquid-analyzer.toml", settings),
        ("project/app/User.hs", USER),
        ("lib/Base.hs", BASE),
    ]);
    let mut capabilities = client::capabilities();
    capabilities["workspace"] = json!({
        "codeLens": {"refreshSupport": true},
        "didChangeWatchedFiles": {
            "dynamicRegistration": true,
            "relativePatternSupport": takes_relative_patterns,
        },
    });
    let root = folder_uri(&folder, "project/app");
    let parameters = json!({"capabilities": capabilities, "rootUri": root});
    let mut client = Client::start_as(folder, &[], parameters);
    assert!(next_patterns(&mut client).iter().all(|pattern| text(pattern).starts_with("**/")));
    client.open("project/app/User.hs");
    assert_eq!(client.checked("project/app/User.hs").status["verdict"], "safe");
    client
}

fn next_patterns(client: &mut Client) -> Vec<Value> {
    let request = client.answer("client/registerCapability", Value::Null);
    let watchers = list(&request["params"]["registrations"][0]["registerOptions"]["watchers"]);
    watchers.iter().map(|watcher| watcher["globPattern"].clone()).collect()
}

#[test]
fn inputs_outside_the_workspace_are_watched_and_an_earlier_change_is_not_missed() {
    let mut client = watching_client(true);
    client.folder.write("lib/Base.hs", BASE.replace("Nat", "Int"));
    let patterns = next_patterns(&mut client);
    let of_folder = |name| {
        let base = folder_uri(&client.folder, name);
        let inside = patterns.iter().filter(|pattern| pattern["baseUri"] == base);
        inside.map(|pattern| text(&pattern["pattern"])).collect::<Vec<_>>().join(" ")
    };
    assert!(of_folder("lib").contains("**/*.{hs,"), "{patterns:?}");
    let above = of_folder("project");
    assert!(above.contains("liquid-analyzer.toml") && above.contains("yaml"), "{above}");
    assert!(!above.contains("**") && of_folder("project/app").is_empty(), "{patterns:?}");
    assert_eq!(client.checked("project/app/User.hs").status["verdict"], "unsafe");
    client.answer("workspace/codeLens/refresh", Value::Null);
}

#[test]
fn a_header_is_watched_whatever_its_extension() {
    let mut client = watching_client(true);
    next_patterns(&mut client);
    let includer =
        "{-# LANGUAGE CPP #-}\nmodule Table where\n#include \"rows.def\"\n{-@ row :: Nat @-}\n";
    client.folder.write("project/app/Table.hs", includer);
    client.folder.write("project/app/rows.def", "row :: Int\nrow = 1\n");
    client.open("project/app/Table.hs");
    let base = folder_uri(&client.folder, "project/app");
    assert_eq!(next_patterns(&mut client), [json!({"baseUri": base, "pattern": "rows.def"})]);
}

#[test]
fn a_save_reads_the_imports_again_even_if_the_client_watches_files() {
    let mut client = watching_client(false);
    client.folder.write("lib/Base.hs", BASE.replace("Nat", "Int"));
    let document = json!({"uri": client.uri("project/app/User.hs")});
    client.notify("textDocument/didSave", json!({"textDocument": document}));
    assert_eq!(client.checked("project/app/User.hs").status["verdict"], "unsafe");
    let patterns = next_patterns(&mut client);
    assert!(
        patterns.iter().any(|pattern| text(pattern).contains("/lib/**/*.{hs,")),
        "{patterns:?}"
    );
}

#[test]
fn a_lone_carriage_return_ends_a_line() {
    let all = "module A where\r{-@ x :: Nat @-}\rx :: Int -- a comment\rx = 2 - 3\r";
    // Among line feeds it ends no line for GHC, so the comment goes on past it.
    let one = "module A where -- one\rx = 0\n{-@ x :: Nat @-}\r\nx = 2 - 3\nx :: Int\n";
    let mut client = Client::start(&[("All/A.hs", all), ("One/A.hs", one)]);
    for name in ["All/A.hs", "One/A.hs"] {
        client.open(name);
        let diagnostics = client.checked(name).diagnostics;
        let [error] = diagnostics.as_slice() else { panic!("{diagnostics:#?}") };
        assert_eq!(error["range"]["start"], json!({"line": 3, "character": 4}), "{name}");
        client.edit(name, "- 3", "+ 3");
        assert_eq!(client.checked(name).status["verdict"], "safe", "{name}");
    }
}

#[test]
fn half_of_a_surrogate_pair_does_not_lose_an_edit() {
    let mut client = Client::start(&[("Base.hs", BASE)]);
    client.open("Base.hs");
    let document = json!({"uri": client.uri("Base.hs"), "version": 2});
    let changes = json!([{"text": BASE.replace("= 1", "= {- HALF PAIR \\ud835 -} -1")}]);
    let parameters = json!({"textDocument": document, "contentChanges": changes});
    let edit = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": parameters});
    client.send(&edit.to_string().replace("HALF", r"\ud835").replace("PAIR", r"\ud835\udd38"));
    let published = client.wait_for(|message| message["params"]["diagnostics"][0].is_object());
    let start = &published["params"]["diagnostics"][0]["range"]["start"];
    assert_eq!(*start, json!({"line": 3, "character": "one = {- 1 22 \\ud835 -} ".len()}));
}

#[cfg(unix)]
#[test]
fn a_file_opened_through_a_link_is_the_file_that_others_import() {
    let folder = Folder::with(&[("src/User.hs", USER), ("src/Base.hs", BASE)]);
    std::os::unix::fs::symlink("src", folder.path("link")).unwrap();
    let mut client = Client::start_with(folder, &[]);
    client.open("link/Base.hs");
    client.edit("link/Base.hs", "Nat @-}", "Int @-}\n");
    client.open("src/User.hs");
    assert_eq!(client.checked("src/User.hs").status["verdict"], "unsafe");
    assert_eq!(client.ask("definition", "src/User.hs", "one")["uri"], client.uri("link/Base.hs"));

    for (name, excerpt) in [("link/Base.hs", "one ="), ("src/User.hs", "one")] {
        let position = &client.range(name, excerpt)["start"];
        let document = json!({"uri": client.uri(name)});
        let rename = json!({"textDocument": document, "position": position, "newName": "unit"});
        let changes = client.request("textDocument/rename", rename)["result"]["changes"].take();
        let counts = changes.as_object().unwrap().iter();
        let counts: Vec<_> = counts.map(|(uri, edits)| (uri.clone(), list(edits).len())).collect();
        assert_eq!(counts, [(client.uri("link/Base.hs"), 3), (client.uri("src/User.hs"), 1)]);
    }

    client.edit("link/Base.hs", "Int @-}", "Nat @-}");
    await_verdict(&mut client, "src/User.hs", "safe");
    client.edit("link/Base.hs", "Nat @-}", "Int @-}");
    await_verdict(&mut client, "src/User.hs", "unsafe");
    client.close("link/Base.hs");
    await_verdict(&mut client, "src/User.hs", "safe");
}
