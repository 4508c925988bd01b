//! The language server, as an editor sees it.

use std::fs;

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::client::Client;
use crate::executable::{Folder, text};

const STACK: &str = "\
module Stack where

data Stack = Empty | Push Int Stack

{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Empty = 0
depth (Push _ rest) = 1 + depth rest

{-@ type Deep = {s:Stack | depth s > 0} @-}

{-@ top :: Deep -> Int @-}
top :: Stack -> Int
top (Push x _) = x
";

const MAIN: &str = "\
module Peek where
import Stack

{-@ peek :: {s:Stack | depth s >= 0} -> Int @-}
peek :: Stack -> Int
peek stack = top stack

{-@ single :: Int -> Deep @-}
single :: Int -> Stack
single x = Push x Empty
";

fn client() -> Client {
    let mut client = Client::start(&[("Stack.hs", STACK), ("Peek.hs", MAIN)]);
    client.open("Peek.hs");
    client
}

fn hover(client: &mut Client, name: &str, excerpt: &str) -> String {
    text(&client.ask("hover", name, excerpt)["contents"]["value"]).to_owned()
}

/// The name of the file, and its text from the definition to the end of that line.
fn definition(client: &mut Client, name: &str, excerpt: &str) -> (String, String) {
    let location = client.ask("definition", name, excerpt);
    let path = Url::parse(text(&location["uri"])).unwrap().to_file_path().unwrap();
    let number = |key: &str| location["range"]["start"][key].as_u64().unwrap() as usize;
    let source = fs::read_to_string(&path).unwrap();
    let line = source.lines().nth(number("line")).unwrap();
    (path.file_name().unwrap().display().to_string(), line[number("character")..].to_owned())
}

#[test]
fn an_error_is_shown_explained_and_cleared_by_its_fix() {
    let mut client = client();
    let diagnostics = client.checked("Peek.hs").diagnostics;
    let [error] = diagnostics.as_slice() else { panic!("{diagnostics:#?}") };
    assert_eq!(error["code"], "precondition");
    assert_eq!(error["range"]["start"], client.range("Peek.hs", "stack\n\n")["start"]);
    assert!(text(&error["message"]).contains("stack = Empty"), "{error:#}");
    assert_eq!(error["relatedInformation"][0]["location"]["uri"], client.uri("Stack.hs"));

    let shown = hover(&mut client, "Peek.hs", "top stack");
    assert!(shown.contains("top :: "), "{shown}");
    let (file, line) = definition(&mut client, "Peek.hs", "depth s");
    assert!(file == "Stack.hs" && line.starts_with("depth"), "{file}: {line}");

    client.edit("Peek.hs", ">= 0", "> 0");
    assert_eq!(client.checked("Peek.hs").diagnostics, [Value::Null; 0]);
}

#[test]
fn definitions_are_found_from_code_and_from_annotations() {
    let mut client = client();
    for (excerpt, file, start) in [
        ("Deep", "Stack.hs", "Deep = "),
        ("Stack | depth", "Stack.hs", "Stack = Empty"),
        ("Push x", "Stack.hs", "Push Int Stack"),
        ("top stack", "Stack.hs", "top "),
        ("stack\n\n", "Peek.hs", "stack = top"),
        ("s >= 0", "Peek.hs", "s:Stack"),
        ("Stack\n\n", "Stack.hs", ""),
    ] {
        let found = definition(&mut client, "Peek.hs", excerpt);
        assert!(found.0 == file && found.1.starts_with(start), "{excerpt:?}: {found:?}");
    }
}

#[test]
fn a_definition_in_the_library_is_a_read_only_file() {
    let mut client = Client::start(&[("A.hs", "module A where\nxs = reverse \"ab\"\n")]);
    client.open("A.hs");
    assert!(definition(&mut client, "A.hs", "reverse").1.starts_with("reverse"));
    let uri = Url::parse(text(&client.ask("definition", "A.hs", "reverse")["uri"])).unwrap();
    assert!(fs::metadata(uri.to_file_path().unwrap()).unwrap().permissions().readonly());
    let source = fs::read_to_string(uri.to_file_path().unwrap()).unwrap();
    let document = json!({"uri": uri, "languageId": "haskell", "version": 1, "text": source});
    client.notify("textDocument/didOpen", json!({"textDocument": document}));
    client.wait_for(|message| {
        message["params"]["uri"] == uri.as_str() && message["params"]["quiet"] == true
    });
}

#[test]
fn hover_shows_declared_and_inferred_refinements() {
    let program = "\
module A (f) where
{-@ f :: {n:Int | n > 3} -> Nat @-}
f :: Int -> Int
f n = count next
  where
    next = n + 1
    count k = if k <= 0 then 0 else 1 + count (k - 1)
";
    let mut client = Client::start(&[("A.hs", program)]);
    client.open("A.hs");
    client.checked("A.hs");
    for (excerpt, refinement) in
        [("f n", "> 3"), ("n + 1", "> 3"), ("next =", "n + 1"), ("count k", "0")]
    {
        // On a busy machine, the first hovers may come before the solver's answer.
        let is_shown = (0..100).any(|_| hover(&mut client, "A.hs", excerpt).contains(refinement));
        assert!(is_shown, "{excerpt}: {}", hover(&mut client, "A.hs", excerpt));
    }
}

#[test]
fn an_unsaved_specification_is_seen_by_open_dependents_until_it_is_closed() {
    let mut client = client();
    assert_eq!(client.checked("Peek.hs").diagnostics.len(), 1);
    client.open("Stack.hs");
    client.edit("Stack.hs", "top :: Deep", "top :: Stack");
    assert_eq!(client.checked("Stack.hs").diagnostics.len(), 1);
    while !client.checked("Peek.hs").diagnostics.is_empty() {}
    client.close("Stack.hs");
    while client.checked("Peek.hs").diagnostics.is_empty() {}
}

#[test]
fn a_module_changed_on_disk_is_read_again() {
    let mut client = client();
    assert_eq!(client.checked("Peek.hs").diagnostics.len(), 1);
    client.folder.write("Stack.hs", STACK.replace("top :: Deep", "top :: Stack"));
    let changes = json!([{"uri": client.uri("Stack.hs"), "type": 2}]);
    client.notify("workspace/didChangeWatchedFiles", json!({"changes": changes}));
    assert_eq!(client.checked("Peek.hs").diagnostics.len(), 0);
}

#[test]
fn positions_count_utf16_units_in_files_with_crlf() {
    let program = "module A where\r\n{-@ x :: Nat @-}\r\nx :: Int\r\nx = {- 𝔸𝔹 -} 2 - 3\r\n";
    let mut client = Client::start(&[("A.hs", program)]);
    client.open("A.hs");
    assert_eq!(client.checked("A.hs").diagnostics[0]["range"], client.range("A.hs", "2 - 3"));
    client.edit("A.hs", "- 3", "+ 3");
    assert_eq!(client.checked("A.hs").diagnostics.len(), 0);
}

#[test]
fn a_buffer_that_was_never_saved_is_checked() {
    let mut client = Client::start(&[]);
    let (uri, text) = ("untitled:Untitled-1", "{-@ x :: Nat @-}\nx :: Int\nx = -1\n");
    let document = json!({"uri": uri, "languageId": "haskell", "version": 1, "text": text});
    client.notify("textDocument/didOpen", json!({"textDocument": document}));
    // A slow solver lets the empty list of the earlier stages through first.
    let published = client.wait_for(|message| {
        message["params"]["uri"] == uri && message["params"]["diagnostics"][0].is_object()
    });
    assert_eq!(published["params"]["diagnostics"][0]["code"], "postcondition", "{published}");
}

#[test]
fn without_a_solver_nothing_is_verified_and_the_user_is_told() {
    let folder = Folder::with(&[("Stack.hs", STACK)]);
    let mut client = Client::start_with(folder, &["--solver", "no-such-solver"]);
    let shown = client.wait_for(|message| message["method"] == "liquid-analyzer/solverMissing");
    assert!(text(&shown["params"]["message"]).contains("no-such-solver"), "{shown}");
    client.open("Stack.hs");
    assert_eq!(client.checked("Stack.hs").status["verdict"], "incomplete");
    assert!(hover(&mut client, "Stack.hs", "top (").contains("top :: "));
}

#[test]
fn the_exit_status_tells_whether_shutdown_came_first() {
    assert_eq!(client().exit(), Some(1));
    for parameters in [Value::Null, json!({})] {
        let mut client = Client::start(&[]);
        assert_eq!(client.request("shutdown", parameters).get("result"), Some(&Value::Null));
        assert_eq!(client.exit(), Some(0));
    }
}

#[cfg(unix)]
#[test]
fn edits_and_requests_are_served_while_the_solver_hangs() {
    let folder = Folder::with(&[("Stack.hs", STACK)]);
    let solver = folder.hanging_solver();
    let mut client = Client::start_with(folder, &["--solver", &solver, "--timeout", "3600"]);
    client.open("Stack.hs");
    client.edit("Stack.hs", "= x", "= y");
    client.wait_for(|message| message["params"]["diagnostics"][0]["code"] == "unknown-name");
    assert!(hover(&mut client, "Stack.hs", "top (").contains("top :: "));
    client.edit("Stack.hs", "= y", "= True");
    client.wait_for(|message| message["params"]["diagnostics"][0]["code"] == "type-mismatch");
}
