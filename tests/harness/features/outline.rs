//! Symbols, folding and selection ranges.

use expect_test::expect;
use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::fixture::{Fixture, check};
use crate::executable::{list, text};

const SHAPES: &str = "
--- Shapes.hs
module Shapes where
import Data.List
import Data.Maybe

-- A shape is
-- round or not.
data Shape
  = ¶Round {radius :: Int}
  | Flat
{-@ measure
      weight :: Shape -> Int @-}
{-@ type ¶Heavy = {s:Shape | ¶weight $1s > 9} @-}
class Solid a where
  volume :: a -> Int
instance Solid Shape where
  volume _ = 0
area Flat = 0
area shape = case shape of
  Round r -> ¶3 * ($0r * r)
  _ -> 0
unfinished = (
";

fn outline(fixture: &Fixture, symbols: &Value, depth: usize) -> String {
    let describe = |symbol: &Value| {
        let (start, end) = (&symbol["range"]["start"]["line"], &symbol["range"]["end"]["line"]);
        let name = fixture.excerpt(0, &symbol["selectionRange"]);
        let line = format!(
            "{} «{name}» kind {}, lines {start}-{end}",
            text(&symbol["name"]),
            symbol["kind"]
        );
        format!(
            "{}{line}\n{}",
            "  ".repeat(depth),
            outline(fixture, &symbol["children"], depth + 1)
        )
    };
    list(symbols).iter().map(describe).collect()
}

#[test]
fn symbols_are_nested_and_include_those_of_annotations() {
    let symbols = |fixture: &mut Fixture, cursor| {
        let symbols = fixture.ask("textDocument/documentSymbol", cursor, json!({}));
        outline(fixture, &symbols, 0)
    };
    check(
        &SHAPES.replace("$1", ""),
        symbols,
        expect![[r#"
        Shape «Shape» kind 5, lines 6-8
          Round «Round» kind 9, lines 7-7
          radius «radius» kind 8, lines 7-7
          Flat «Flat» kind 9, lines 8-8
        weight «weight» kind 12, lines 9-10
        Heavy «Heavy» kind 5, lines 11-11
        Solid «Solid» kind 11, lines 12-13
          volume «volume» kind 6, lines 13-13
        instance Solid Shape «Solid Shape» kind 3, lines 14-15
          volume «volume» kind 6, lines 15-15
        area «area» kind 12, lines 16-19
        unfinished «unfinished» kind 12, lines 20-20
    "#]],
    );
}

#[test]
fn symbols_are_flat_for_a_client_that_cannot_nest_them() {
    let mut fixture = Fixture::with(SHAPES, json!({"capabilities": {}}));
    let symbols = fixture.ask("textDocument/documentSymbol", 0, json!({}));
    assert_eq!([&symbols[1]["name"], &symbols[1]["containerName"]], ["Round", "Shape"]);
    assert_eq!(symbols[1]["location"]["uri"], fixture.client.uri("Shapes.hs"));
}

#[test]
fn workspace_symbols_come_from_every_folder() {
    let source = "
--- one/A.hs
module A where
$0listSize = 1
{-@ type ¶Sized = {v:Int | v > 0} @-}
--- two/B.hs
module B where
size = 1
other = 2
--- three/C.hs
module C where
sizeless = 1
";
    let symbols = |fixture: &mut Fixture, _| {
        let folder = |name| json!({"uri": Url::from_file_path(fixture.client.folder.path(name)).unwrap(), "name": ""});
        let event = json!({"added": [folder("one"), folder("two")], "removed": [folder("")]});
        fixture.client.notify("workspace/didChangeWorkspaceFolders", json!({"event": event}));
        let found = fixture.client.request("workspace/symbol", json!({"query": "size"}));
        let places = list(&found["result"]).iter().map(|symbol| &symbol["location"]);
        places.map(|place| fixture.show(&place["uri"], &place["range"]) + "\n").collect()
    };
    check(
        source,
        symbols,
        expect![[r#"
        two/B.hs: «size» = 1
        one/A.hs: {-@ type «Sized» = {v:Int | v > 0} @-}
        one/A.hs: «listSize» = 1
    "#]],
    );
}

#[test]
fn imports_comments_annotations_and_blocks_fold() {
    let folds = |fixture: &mut Fixture, cursor| {
        let folds = fixture.ask("textDocument/foldingRange", cursor, json!({}));
        let describe = |fold: &Value| {
            format!(
                "{}-{} {}\n",
                fold["startLine"],
                fold["endLine"],
                fold["kind"].as_str().unwrap_or("code")
            )
        };
        list(&folds).iter().map(describe).collect()
    };
    check(
        &SHAPES.replace("$1", ""),
        folds,
        expect![[r#"
        1-2 imports
        4-5 comment
        6-8 code
        9-10 code
        12-13 code
        14-15 code
        16-19 code
        17-19 code
    "#]],
    );
}

#[test]
fn selections_grow_along_the_tree() {
    let selections = |fixture: &mut Fixture, cursor| {
        let positions = json!({"positions": [fixture.at(cursor, json!({}))["position"]]});
        let found = fixture.ask("textDocument/selectionRange", cursor, positions);
        let ranges = std::iter::successors(Some(&found[0]), |selection| selection.get("parent"));
        let excerpts = ranges.map(|selection| fixture.excerpt(cursor, &selection["range"]));
        excerpts
            .take_while(|excerpt| !excerpt.contains('\n'))
            .map(|excerpt| excerpt + "\n")
            .collect()
    };
    check(
        &SHAPES.replace("¶3", "3").replace("¶weight", "weight").replace("Round r", "Round ¶r"),
        selections,
        expect![[r#"
            r
            r * r
            (r * r)
            3 * (r * r)
            -> 3 * (r * r)
            Round r -> 3 * (r * r)
            --
            s
            weight s
            weight s > 9
            {s:Shape | weight s > 9}
            type Heavy = {s:Shape | weight s > 9}
            {-@ type Heavy = {s:Shape | weight s > 9} @-}
        "#]],
    );
}
