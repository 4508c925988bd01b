//! Statuses, settings, progress, cancellation and the server's own requests.

use std::process::Command;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::fixture::Fixture;
use crate::client::{self, Client};
use crate::executable::{Folder, list, text};

const HALF: &str = "\
module Half where

{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2

{-@ assume big :: Int -> {v:Int | v > 9} @-}
big :: Int -> Int
big n = n

{-@ one :: Nat @-}
one :: Int
one = big 1
";

fn half() -> Fixture {
    Fixture::new(&format!("--- Half.hs\n{}", HALF.replace("n `div`", "$0n `div`")))
}

fn statuses(notification: &Value) -> Vec<String> {
    let functions = list(&notification["functions"]).iter();
    functions
        .map(|function| format!("{} {}", text(&function["name"]), text(&function["status"])))
        .collect()
}

fn configure(client: &mut Client, settings: Value) {
    let settings = json!({"settings": {"liquid-analyzer": settings}});
    client.notify("workspace/didChangeConfiguration", settings);
}

#[test]
fn a_check_ends_with_each_functions_status_and_extent() {
    let mut fixture = half();
    let checked = fixture.client.checked("Half.hs");
    assert_eq!(statuses(&checked.status), ["half failed", "big trusted", "one verified"]);
    let function = &checked.status["functions"][0];
    assert_eq!(fixture.excerpt(0, &function["range"]), "half");
    let whole = fixture.excerpt(0, &function["fullRange"]);
    assert!(whole.contains("n:Nat") && whole.ends_with("`div` 2"), "{whole}");
    assert!(function["milliseconds"].is_u64());
    let data = &checked.diagnostics[0]["data"];
    assert_eq!(data["kind"], "refinement");
    assert_eq!(data["counterexample"]["status"], "model");
}

#[test]
fn lenses_give_each_status_and_lead_to_the_goal() {
    let mut fixture = half();
    fixture.settle();
    let lenses = fixture.ask("textDocument/codeLens", 0, json!({}));
    // What a function rests on is added after a comma, once it is known.
    let first_word = |lens| text(lens).split([' ', ',']).next().unwrap();
    let titles: Vec<_> =
        list(&lenses).iter().map(|lens| first_word(&lens["command"]["title"])).collect();
    assert_eq!(titles, ["failed", "trusted", "verified"]);
    assert_eq!(lenses[0]["range"]["start"]["line"], 2);
    assert_eq!(lenses[0]["command"]["command"], "liquid-analyzer.showGoal");
    let [uri, position] = list(&lenses[0]["command"]["arguments"]) else { panic!("{lenses}") };
    let place = json!({"textDocument": {"uri": uri}, "position": position});
    let goal = fixture.client.request("liquid-analyzer/goal", place);
    assert_eq!(goal["result"]["function"], "half");

    configure(&mut fixture.client, json!({"codeLens": false}));
    assert_eq!(fixture.ask("textDocument/codeLens", 0, json!({})), Value::Null);
}

#[test]
fn the_trusted_base_names_each_assumption_and_its_users() {
    let mut fixture = half();
    let base = fixture.ask("liquid-analyzer/trustedBase", 0, json!({}));
    let [entry] = list(&base) else { panic!("{base:#}") };
    assert_eq!([&entry["name"], &entry["kind"]], ["big", "assume"]);
    assert_eq!(entry["usedBy"], json!(["one"]));
    assert_eq!(entry["location"]["range"]["start"]["line"], 6);
}

#[test]
fn a_functions_smt_query_can_be_replayed() {
    let mut fixture = half();
    fixture.settle();
    let query = fixture.ask("liquid-analyzer/smtQuery", 0, json!({}));
    assert_eq!(query["function"], "half");
    let folder = &fixture.client.folder;
    folder.write("query.smt2", text(&query["script"]));
    let solver = verify::Solver::discover(None).unwrap();
    let output = Command::new(solver.path()).arg(folder.path("query.smt2")).output().unwrap();
    let answers = String::from_utf8(output.stdout).unwrap();
    assert!(
        ["sat", "unsat"].iter().all(|answer| answers.lines().any(|line| line == *answer)),
        "{answers}"
    );
}

#[test]
fn a_plain_haskell_file_is_quiet_unless_its_project_or_a_setting_says_otherwise() {
    let mut fixture = Fixture::new("--- A.hs\nmodule A where\nf :: [a] -> a\nf (x : _) = x\n");
    let client = &mut fixture.client;
    let checked = client.checked("A.hs");
    assert!(checked.diagnostics.is_empty() && checked.status["quiet"] == true);
    configure(client, json!({"checkAllFiles": true}));
    assert_eq!(client.checked("A.hs").status["verdict"], "unsafe");
    configure(client, json!({}));
    assert_eq!(client.checked("A.hs").status["quiet"], true);
    client.folder.write("a.cabal", "name: a\nlibrary\n  build-depends: base, liquidhaskell\n");
    let changes = json!([{"uri": client.uri("a.cabal"), "type": 1}]);
    client.notify("workspace/didChangeWatchedFiles", json!({"changes": changes}));
    assert_eq!(client.checked("A.hs").status["verdict"], "unsafe");
}

#[test]
fn haskell_errors_can_be_hidden_and_still_count() {
    let source = format!("--- Half.hs\n{HALF}wrong :: Int\nwrong = True\n");
    let options = json!({"initializationOptions": {"hideHaskellErrors": true}});
    let mut client = Fixture::with(&source, options).client;
    let checked = client.checked("Half.hs");
    assert!(checked.diagnostics.len() == 1 && checked.status["verdict"] == "invalid");
    configure(&mut client, json!({"hideHaskellErrors": false}));
    assert_eq!(client.checked("Half.hs").diagnostics.len(), 2);
}

#[test]
fn settings_are_fetched_at_the_start_and_laid_over_the_initial_ones() {
    let mut capabilities = client::capabilities();
    capabilities["workspace"] =
        json!({"configuration": true, "didChangeConfiguration": {"dynamicRegistration": true}});
    let options = json!({"hideHaskellErrors": true});
    let parameters = json!({"capabilities": capabilities, "initializationOptions": options});
    let mut client = Fixture::with("--- A.hs\nwrong :: Int\nwrong = True\n", parameters).client;
    assert_eq!(client.checked("A.hs").status["quiet"], true);
    client.answer("workspace/configuration", json!([{"checkAllFiles": true}]));
    let checked = client.checked("A.hs");
    assert!(checked.diagnostics.is_empty() && checked.status["verdict"] == "invalid");
    let request = client.answer("client/registerCapability", Value::Null);
    assert_eq!(request["params"]["registrations"][0]["method"], "workspace/didChangeConfiguration");
}

#[test]
fn settings_are_fetched_and_import_folders_follow_the_workspace_folders() {
    let source = "
--- one/A.hs
module A where
import B
{-@ a :: Nat @-}
a = b
--- two/lib/B.hs
module B where
{-@ b :: Nat @-}
b :: Int
b = 1
";
    let mut capabilities = client::capabilities();
    capabilities["workspace"] = json!({"configuration": true});
    let mut client = Fixture::with(source, json!({"capabilities": capabilities})).client;
    client.answer("workspace/configuration", json!([null]));
    assert_eq!(client.checked("one/A.hs").status["verdict"], "incomplete");
    client.notify("workspace/didChangeConfiguration", json!({"settings": null}));
    client.answer("workspace/configuration", json!([{"importFolders": ["lib"]}]));
    assert_eq!(client.checked("one/A.hs").status["verdict"], "incomplete");
    let two = json!([{"uri": Url::from_file_path(client.folder.path("two")).unwrap(), "name": ""}]);
    for (added, removed, verdict) in [(&two, &json!([]), "safe"), (&json!([]), &two, "incomplete")]
    {
        let event = json!({"event": {"added": added, "removed": removed}});
        client.notify("workspace/didChangeWorkspaceFolders", event);
        assert_eq!(client.checked("one/A.hs").status["verdict"], verdict);
    }
}

#[cfg(unix)]
#[test]
fn a_slow_check_shows_progress_and_ends_at_the_configured_timeout() {
    let folder = Folder::with(&[("Half.hs", HALF)]);
    let solver = folder.hanging_solver();
    let mut capabilities = client::capabilities();
    capabilities["window"] = json!({"workDoneProgress": true});
    let flags = ["--solver", &solver, "--timeout", "3600"];
    let mut client = Client::start_as(folder, &flags, json!({"capabilities": capabilities}));
    client.open("Half.hs");
    let checking = client.wait_for(|message| message["method"] == "liquid-analyzer/checking");
    assert_eq!(statuses(&checking["params"])[0], "half verifying");
    let token =
        client.answer("window/workDoneProgress/create", Value::Null)["params"]["token"].take();
    client.wait_for(|message| {
        message["params"]["token"] == token && message["params"]["value"]["kind"] == "begin"
    });

    let position = &client.range("Half.hs", "n `div`")["start"];
    let place = json!({"textDocument": {"uri": client.uri("Half.hs")}, "position": position});
    let id = client.begin("liquid-analyzer/smtQuery", place);
    client.notify("$/cancelRequest", json!({"id": id}));
    assert_eq!(client.response(id)["error"]["code"], -32800);

    configure(&mut client, json!({"timeout": 0.05}));
    client.wait_for(|message| {
        message["params"]["token"] == token && message["params"]["value"]["kind"] == "end"
    });
    assert_eq!(client.checked("Half.hs").diagnostics[0]["code"], "timeout");
}

#[test]
fn a_client_without_capabilities_is_told_of_a_missing_solver_in_a_message() {
    let flags = ["--solver", "no-such-solver"];
    let mut client = Client::start_as(Folder::with(&[]), &flags, json!({"capabilities": {}}));
    let shown = client.wait_for(|message| message["method"] == "window/showMessage");
    assert!(text(&shown["params"]["message"]).contains("no-such-solver"), "{shown}");
    assert_eq!(client.offered["codeActionProvider"], Value::Null);
}

#[test]
fn the_client_is_asked_to_refresh_lenses_that_an_edit_elsewhere_changes() {
    let source = format!(
        "--- Half.hs\n{HALF}--- B.hs\nmodule B where\nimport Half\n{{-@ b :: Nat @-}}\n$0b = one\n"
    );
    let mut capabilities = client::capabilities();
    capabilities["workspace"] = json!({"codeLens": {"refreshSupport": true}});
    let mut fixture = Fixture::with(&source, json!({"capabilities": capabilities}));
    fixture.settle();
    fixture.client.answer("workspace/codeLens/refresh", Value::Null);
    fixture.client.edit("Half.hs", "one :: Nat", "one :: Int");
    while fixture.client.checked("B.hs").status["verdict"] == "safe" {}
    fixture.client.answer("workspace/codeLens/refresh", Value::Null);
    let lenses = fixture.ask("textDocument/codeLens", 0, json!({}));
    assert!(text(&lenses[0]["command"]["title"]).starts_with("failed"), "{lenses}");
}
