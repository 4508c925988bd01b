//! Semantic tokens, inlay hints and the places of lenses.

use expect_test::expect;
use serde_json::{Value, json};

use super::fixture::{Fixture, check, offset};
use crate::client;
use crate::executable::{list, text};

#[test]
fn tokens_tell_what_each_name_is_and_colour_annotations() {
    let source = "
--- A.hs
module A where$0
data Box a = ¶Box {content :: a}
{-@ assume open :: ¶b:Box a -> {v:Int | v > 0} @-}
open box = ¶length [content box, unknown, 1
";
    let tokens = |fixture: &mut Fixture, cursor| {
        let found = fixture.ask("textDocument/semanticTokens/full", cursor, json!({}));
        let legend = &fixture.client.offered["semanticTokensProvider"]["legend"];
        let (mut shown, mut line, mut column) = (String::new(), 0, 0);
        for token in list(&found["data"]).chunks(5) {
            let [down, right, length, kind, modifiers] =
                [0, 1, 2, 3, 4].map(|index| token[index].as_u64().unwrap() as usize);
            (line, column) = (line + down, if down > 0 { right } else { column + right });
            let [start, end] = [column, column + length]
                .map(|character| json!({"line": line, "character": character}));
            let word = fixture.excerpt(cursor, &json!({"start": start, "end": end}));
            let names = list(&legend["tokenModifiers"]).iter().enumerate();
            let set = names.filter(|(bit, _)| modifiers >> bit & 1 == 1).map(|(_, name)| name);
            let kinds: Vec<_> =
                [&legend["tokenTypes"][kind]].into_iter().chain(set).map(text).collect();
            shown += &format!("{word} {}\n", kinds.join(" "));
        }
        shown
    };
    check(
        source,
        tokens,
        expect![[r#"
        A namespace declaration
        Box type declaration
        a typeParameter
        Box enumMember declaration
        content property declaration
        a typeParameter
        assume keyword
        open function
        :: operator
        b variable declaration
        : operator
        Box type
        a typeParameter
        -> operator
        v variable declaration
        : operator
        Int type defaultLibrary
        | operator
        v variable
        > operator
        0 number
        open function declaration
        box variable declaration
        length method defaultLibrary
        content property
        box variable
    "#]],
    );
}

const LOOP: &str = "
--- A.hs
module A (total) where$0
{-@ total :: Nat -> Nat @-}
total :: Int -> Int
total n = go 0 smaller + twice next
  where
    next = n + 1
    smaller = if n > 5 then 5 else n
    flag = not True
    go :: Int -> Int -> Int
    go sum k = ¶if k <= 0 then sum else go (sum + k) (k - 1)
twice :: Int -> Int
twice x = ¶x + x
unfinished = (
";

fn hints(fixture: &mut Fixture, cursor: usize) -> String {
    let content = fixture.client.text(&fixture.file(cursor)).to_owned();
    let range = json!({"range": client::range(&content, 0..content.len())});
    let hints = fixture.ask("textDocument/inlayHint", cursor, range);
    let describe = |hint: &Value| {
        let before = content[..offset(&content, &hint["position"])].rsplit('\n').next().unwrap();
        format!("{} «{}»\n", before.trim_start(), text(&hint["label"]))
    };
    hints.as_array().into_iter().flatten().map(describe).collect()
}

#[test]
fn hints_show_what_is_inferred_and_not_what_the_code_says() {
    check(
        LOOP,
        hints,
        expect![[r#"
            smaller «:: {v:Int | v < next && v >= 0 && v <= 5}»
            go sum k = if k <= 0 then sum else go (sum + k) (k - 1) «go :: {sum:Int | sum >= 0} -> {k:Int | k <= smaller && k >= 0} -> {v:Int | v >= sum && v >= k}»
            twice x = x + x «twice :: {x:Int | x > 0} -> {v:Int | v > x}»
        "#]],
    );
}

#[test]
fn hints_can_be_turned_off() {
    let options = json!({"initializationOptions": {"liquid-analyzer": {"inlayHints": false}}});
    assert_eq!(hints(&mut Fixture::with(LOOP, options), 0), "");
}

#[test]
fn a_lens_stands_above_a_functions_specification_and_has_no_command_for_a_plain_client() {
    let mut fixture = Fixture::with(LOOP, json!({"capabilities": {}}));
    let lenses = fixture.ask("textDocument/codeLens", 0, json!({}));
    let lines: Vec<_> = list(&lenses).iter().map(|lens| &lens["range"]["start"]["line"]).collect();
    assert_eq!(lines, [1, 10, 12]);
    assert_eq!(lenses[0]["command"]["command"], "");
}
