//! Large units take short cuts in the solver, which must find each error and no other.

use std::fmt::Write;

use crate::executable::{Folder, list, text};

/// The source line of each diagnostic.
fn blamed_lines(module: &str) -> Vec<&str> {
    let report = Folder::with(&[("M.hs", module)]).check(&["--no-suggestions", "M.hs"]);
    let line = |diagnostic: &serde_json::Value| diagnostic["range"]["start"]["line"].as_u64();
    let diagnostics = list(&report["files"][0]["diagnostics"]).iter();
    diagnostics
        .map(|entry| module.lines().nth(line(entry).unwrap() as usize - 1).unwrap())
        .collect()
}

#[test]
fn a_measure_on_a_type_with_many_constructors() {
    let (mut data, mut size, mut copy) = <(String, String, String)>::default();
    for index in 0..50 {
        writeln!(data, "  | C{index} T").unwrap();
        writeln!(size, "size (C{index} t) = {} + size t", index + 1).unwrap();
        writeln!(copy, "copy (C{index} t) = C{index} (copy t)").unwrap();
    }
    let module = format!(
        "module M where\ndata T = End\n{data}{{-@ measure size @-}}\nsize :: T -> Int\nsize End = 0\n{size}\
         {{-@ copy :: t:T -> {{v:T | size v = size t}} @-}}\ncopy :: T -> T\n{copy}copy other = other\n"
    );
    assert_eq!(blamed_lines(&module), [""; 0]);
    let broken = module.replace("= C31 (copy t)", "= C32 (copy t)");
    assert_eq!(blamed_lines(&broken), ["copy (C31 t) = C32 (copy t)"]);
}

#[test]
fn a_long_block_of_stateful_actions() {
    let module = |last: &str| {
        format!(
            r"module M where
import Language.Haskell.Liquid.State
{{-@ tick :: State <{{\n -> n >= 0}}, {{\old r new -> new = old + 1}}> Int () @-}}
tick :: State Int ()
tick = modify (+ 1)
{{-@ needs :: k:Int -> State <{{\n -> n >= k}}, {{\old r new -> new = old}}> Int () @-}}
needs :: Int -> State Int ()
needs _ = modify (+ 0)
{{-@ run :: State <{{\n -> n >= 0}}, {{\old r new -> new = old + 50}}> Int () @-}}
run :: State Int ()
run = do
{}  {last}
",
            "  tick\n".repeat(50)
        )
    };
    assert_eq!(blamed_lines(&module("needs 50")), [""; 0]);
    assert_eq!(blamed_lines(&module("needs 51")), ["  needs 51"]);
}

#[cfg(unix)]
#[test]
fn inference_that_is_given_up_leaves_the_function_unchecked() {
    let loops: String = ["a", "b", "c", "d"]
        .map(|name| format!("    {name} 0 s = s\n    {name} k s = {name} (k - 1) (s + k)\n"))
        .concat();
    let module = format!(
        "module M where\n{{-@ f :: Nat -> Nat @-}}\nf :: Int -> Int\n\
         f n = a n 0 + b n 0 + c n 0 + d n 0\n  where\n{loops}"
    );
    let folder = Folder::with(&[("M.hs", &module)]);
    let z3 = verify::Solver::discover(None).unwrap();
    let gives_up = format!(
        r#"while read -r line; do
             if [ "$line" = '(check-sat)' ]; then line='(echo "unknown")'; fi; printf '%s\n' "$line"
           done | '{}' "$@""#,
        z3.path().display()
    );
    let solver = folder.script("solver", &gives_up);
    let report = folder.check(&["--no-cache", "--solver", &solver, "M.hs"])["files"][0].take();
    assert_eq!(report["verdict"], "incomplete");
    assert!(text(&report["diagnostics"][0]["message"]).contains("its limit of work"));
    assert_eq!(folder.verdict("M.hs"), "safe");
}
