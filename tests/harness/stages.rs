//! Snapshots of what `inspect` prints for each stage, and the log of the stages' times.

use expect_test::expect;

use crate::executable::{Folder, Outcome};

const MODULE: &str = "\
module A where

{-@ data Box = Box {content :: Nat} @-}
data Box = Box {content :: Int}

{-@ one :: Nat @-}
one :: Int
one = 1

{-@ count :: xs:[a] -> {v:Nat | v = len xs} / [len xs] @-}
count :: [a] -> Int
count [] = 0
count (_ : rest) = 1 + below
  where
    {-@ below :: {v:Int | v = len rest} @-}
    below = count rest

{-@ clamp :: Int -> Nat @-}
clamp :: Int -> Int
clamp n
  | n < 0 = 0
  | otherwise = n
";

fn inspect(arguments: &[&str]) -> String {
    let outcome = Folder::with(&[("A.hs", MODULE)]).run(&[&["inspect"], arguments].concat());
    assert_eq!((outcome.status, &*outcome.stderr), (0, ""));
    outcome.stdout
}

#[test]
fn syntax_tree() {
    expect![[r#"
        RefinedSignature 93..103
          Name 93..96
            VariableName "one"
          DoubleColon "::"
          NamedType 100..103
            Name 100..103
              ConstructorName "Nat"
        Signature 108..118
          Name 108..111
            VariableName "one"
          DoubleColon "::"
          NamedType 115..118
            Name 115..118
              ConstructorName "Int"
        FunctionClause 119..126
          Name 119..122
            VariableName "one"
          Body 123..126
            Branch 123..126
              Equals "="
              Literal 125..126
                Integer "1"
    "#]]
    .assert_eq(&inspect(&["syntax", "A.hs", "one"]));
}

#[test]
fn core() {
    expect![[r#"
        one :: Int
        one = 1

        count :: [a] -> Int
        count =
          \@a ->
            \(#0 :: [a]) ->
              case #0 of
                [] -> 0
                ((:) _ rest) -> (+) @Int 1 below
                  where let (below :: Int) = count @a rest

        clamp :: Int -> Int
        clamp =
          \(#0 :: Int) ->
            case #0 of
              n
                | (<) @Int n 0 -> 0
                | otherwise -> n
    "#]]
    .assert_eq(&inspect(&["core", "A.hs"]));
}

#[test]
fn refinement_types() {
    expect![[r#"
        Box :: Nat -> Box
        content :: Box -> Nat
        one :: Nat
        count :: xs:[a] -> {v:Nat | v == len xs} / [len xs]
          below :: {v:Int | v == len rest}
        clamp :: Int -> Nat
    "#]]
    .assert_eq(&inspect(&["types", "A.hs"]));
}

#[test]
fn constraints() {
    expect![[r#"
        unit clamp
          warrant signature of <
          warrant signature of otherwise
          scope
            forall n#1 : Int
            scope
              scope
                assume not (n#1 < 0)
                scope
                  scope
                    scope
                      forall v#2 : Int
                      assume v#2 == n#1
                      require n#1 >= 0  -- postcondition, line 22
              assume false
    "#]]
    .assert_eq(&inspect(&["constraints", "A.hs", "clamp"]));
}

#[test]
fn an_unknown_function_is_a_usage_error() {
    let outcome = Folder::with(&[("A.hs", MODULE)]).run(&["inspect", "core", "A.hs", "absent"]);
    assert!(outcome.status == 2 && outcome.stderr.contains("no function `absent`"));
}

#[test]
fn the_log_gives_the_time_of_each_stage_and_is_off_by_default() {
    let folder = Folder::with(&[("A.hs", &MODULE.replace("one = 1", "one = -1"))]);
    let run =
        |level| Outcome::of(folder.command(&["check", "A.hs"]).env("LIQUID_ANALYZER_LOG", level));
    let log = run("info").stderr;
    let time = |line: &str| match line.split_whitespace().rev().collect::<Vec<_>>()[..] {
        ["ms", time, stage, ..] if time.parse::<f64>().unwrap() > 0.0 => Some(stage.to_owned()),
        _ => None,
    };
    let stages: Vec<_> = log.lines().filter_map(time).collect();
    assert_eq!(stages, ["parse", "names", "types", "specs", "constraints", "solve", "explain"]);
    assert!(run("debug").stderr.contains("constraints{unit=clamp}"));
    assert_eq!(run("").stderr, "");
    assert_eq!(run("loud").status, 2);
}
