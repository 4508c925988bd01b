//! Whatever is typed or sent, the server answers, and ends up agreeing with a fresh check.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Value, json};

use crate::client::{self, Client};
use crate::executable::{list, text};

const STACK: &str = "\
module Stack where

data Stack = Empty | Push {top :: Int, rest :: Stack}

{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Empty = 0
depth (Push _ below) = 1 + depth below

{-@ type Deep N = {s:Stack | depth s > N} @-}
";

const USER: &str = "\
{-@ LIQUID \"--ple\" @-}\r
module User (half, pop) where\r
import Stack\r
\r
-- | 𝔸 half.\r
{-@ half :: n:Nat -> {v:Nat | v < n} @-}\r
half :: Int -> Int\r
half n = go n `div` 2\r
  where go é = if é > 0 then é else 0\r
\r
{-@ pop :: s:Deep 0 -> {v:_ | depth v < depth s} @-}\r
pop s = case s of\r
  Push _ r -> r\r
";

const METHODS: [&str; 19] = [
    "textDocument/hover",
    "textDocument/definition",
    "textDocument/references",
    "textDocument/documentHighlight",
    "textDocument/prepareRename",
    "textDocument/rename",
    "textDocument/documentSymbol",
    "workspace/symbol",
    "textDocument/foldingRange",
    "textDocument/selectionRange",
    "textDocument/completion",
    "textDocument/signatureHelp",
    "textDocument/semanticTokens/full",
    "textDocument/inlayHint",
    "textDocument/codeLens",
    "textDocument/codeAction",
    "liquid-analyzer/goal",
    "liquid-analyzer/trustedBase",
    "liquid-analyzer/smtQuery",
];

/// Parameters that suit every method.
fn parameters(uri: &str, position: &Value) -> Value {
    json!({
        "textDocument": {"uri": uri},
        "position": position,
        "positions": [position],
        "range": {"start": position, "end": {"line": 0, "character": 0}},
        "context": {"includeDeclaration": true, "diagnostics": [], "triggerKind": 1, "isRetrigger": false},
        "newName": "renamed",
        "query": "a",
    })
}

/// A refusal is an answer too.
fn assert_answers<'a>(client: &mut Client, methods: impl Iterator<Item = &'a &'a str>, at: &Value) {
    let ids: Vec<_> = methods.map(|method| (method, client.begin(method, at.clone()))).collect();
    for (method, id) in ids {
        let error = &client.response(id)["error"];
        let buffer = client.text("User.hs");
        assert!(error.is_null() || error["code"] == -32803, "{method} at {at}: {error}\n{buffer}");
    }
}

/// Also that no function went unchecked because of a panic.
fn assert_agrees_with_fresh_check(client: &mut Client, names: &[&str]) {
    for name in names {
        client.folder.write(name, client.text(name));
    }
    let fresh = client.folder.check(&[names, &["--no-cache"]].concat());
    for name in names {
        // A new version tells this check from those of earlier edits to the other file.
        client.replace(name, 0..0, "");
        let checked = client.checked(name);
        let file = list(&fresh["files"]).iter().find(|file| file["path"] == *name).unwrap();
        let content = client.text(name);
        let summary = |diagnostic: &Value, start: Value, end: Value| {
            assert_ne!(diagnostic["code"], "internal", "{diagnostic}\n{content}");
            (
                diagnostic["code"].clone(),
                start,
                end,
                text(&diagnostic["message"]).lines().next().map(str::to_owned),
            )
        };
        let served = checked.diagnostics.iter();
        let served = served.map(|diagnostic| {
            summary(
                diagnostic,
                diagnostic["range"]["start"].clone(),
                diagnostic["range"]["end"].clone(),
            )
        });
        let expected = list(&file["diagnostics"]).iter().map(|diagnostic| {
            let [start, end] =
                ["start", "end"].map(|end| in_utf16(content, &diagnostic["range"][end]));
            summary(diagnostic, start, end)
        });
        assert_eq!(served.collect::<Vec<_>>(), expected.collect::<Vec<_>>(), "{content}");
        assert_eq!(checked.status["verdict"], file["verdict"], "{content}");
    }
}

/// The report counts lines and characters from 1.
fn in_utf16(content: &str, position: &Value) -> Value {
    let [line, column] = ["line", "column"].map(|key| position[key].as_u64().unwrap() as usize - 1);
    let characters = content.split('\n').nth(line).unwrap().chars().take(column);
    json!({"line": line, "character": characters.map(char::len_utf16).sum::<usize>()})
}

fn client(user: &str) -> Client {
    let project = "name: a\nlibrary\n  build-depends: liquidhaskell\n";
    let mut client = Client::start(&[("a.cabal", project), ("Stack.hs", STACK), ("User.hs", user)]);
    client.open("User.hs");
    client
}

#[test]
fn a_module_can_be_typed_in_with_requests_at_the_cursor() {
    let mut client = client("");
    let mut typed = 0;
    // An editor inserts a line break whole.
    for (count, key) in USER.split_inclusive(|letter| letter != '\r').enumerate() {
        client.replace("User.hs", typed..typed, key);
        typed += key.len();
        let at = parameters(&client.uri("User.hs"), &client::position(&USER[..typed], typed));
        let costly = ["textDocument/rename", "liquid-analyzer/smtQuery"];
        let methods = METHODS.iter().filter(|method| count % 16 == 0 || !costly.contains(method));
        assert_answers(&mut client, methods, &at);
    }
    assert_agrees_with_fresh_check(&mut client, &["User.hs"]);
}

#[test]
fn seeded_edits_end_with_the_diagnostics_of_a_fresh_check() {
    let pieces =
        ["", "", "0", "1", "n", " ", "\r\n", "(", "{-@ ", " @-}", "_", "- 1", "𝔸", "=", "depth "];
    for seed in 0..4 {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
        let mut below = |limit: usize| random.next_u32() as usize % limit;
        let mut client = client(USER);
        client.open("Stack.hs");
        for round in 0..30 {
            let name = ["User.hs", "Stack.hs"][usize::from(below(4) == 0)];
            let content = client.text(name).to_owned();
            let stops: Vec<_> = content.char_indices().map(|(at, _)| at).collect();
            let stops: Vec<_> =
                stops.into_iter().filter(|at| !content[..*at].ends_with('\r')).collect();
            let first = below(stops.len());
            let bytes = stops[first]..stops[(first + below(4)).min(stops.len() - 1)];
            let piece = pieces[below(pieces.len())];
            client.replace(name, bytes.clone(), piece);
            let at = parameters(&client.uri(name), &client::position(&content, bytes.start));
            assert_answers(&mut client, METHODS.iter().skip(below(4)).step_by(4), &at);
            if round % 10 == 9 {
                assert_agrees_with_fresh_check(&mut client, &["User.hs", "Stack.hs"]);
            }
            // Most edits break the module, which would soon leave nothing to verify.
            if below(4) > 0 {
                client.replace(name, bytes.start..bytes.start + piece.len(), &content[bytes]);
            }
        }
    }
}

#[test]
fn every_request_is_answered_out_of_range_and_about_unknown_files() {
    let mut client = client(USER);
    let (open, absent) = (client.uri("User.hs"), client.uri("Absent.hs"));
    for (uri, line, character) in [
        (&*open, u32::MAX, u32::MAX),
        (&open, 7, 9999),
        (&open, 4, 6),
        (&absent, 0, 0),
        ("untitled:Untitled-1", 0, 0),
    ] {
        let at = parameters(uri, &json!({"line": line, "character": character}));
        assert_answers(&mut client, METHODS.iter(), &at);
    }
}

#[test]
fn malformed_messages_get_errors_and_change_nothing() {
    let mut client = client(USER);
    for method in METHODS {
        let wrong = parameters("not a uri", &json!({"line": -1}));
        for parameters in [json!([]), json!({"textDocument": wrong, "query": 1})] {
            assert!(client.request(method, parameters)["error"]["code"].is_i64(), "{method}");
        }
    }
    for method in ["no/such/method", "$/unknown", "$/cancelRequest"] {
        assert_eq!(client.request(method, json!({}))["error"]["code"], -32601, "{method}");
    }
    // A broken response must get no answer, which would pass for that of a request with its id.
    let id = client.begin("$/unknown", json!({}));
    client.send(&json!({"jsonrpc": "2.0", "id": id + 1, "error": "no"}).to_string());
    assert_eq!(client.request("$/unknown", json!({}))["error"]["code"], -32601);
    for (body, code) in [("", -32700), ("{\"id\":", -32700), ("[]", -32600), ("7", -32600)] {
        client.send(body);
        client.wait_for(|message| message["error"]["code"] == code);
    }
    client.send(r#"{"jsonrpc": "2.0", "id": 99999, "result": null}"#);
    client.notify("textDocument/didChange", json!({"textDocument": 1}));
    client.notify("$/cancelRequest", json!({"id": 99999}));
    let settings =
        json!({"liquid-analyzer": {"timeout": 1e300, "importFolders": [1], "codeLens": 2}});
    client.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
    assert_agrees_with_fresh_check(&mut client, &["User.hs"]);
}
