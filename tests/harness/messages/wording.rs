//! Messages use the names that the user can see, or say what a name stands for.

use expect_test::{Expect, expect};

use crate::executable::{Folder, list, text};

/// Shows each message, with its goal if it has one.
#[track_caller]
fn check(program: &str, expected: Expect) {
    let folder = Folder::with(&[("Example.hs", &format!("module Example where\n{program}"))]);
    let report = folder.check(&["--no-suggestions"]);
    let shown = list(&report["files"][0]["diagnostics"]).iter().map(|error| {
        let goal = error["goal"].as_str().map(|goal| format!("  needs {goal}\n"));
        format!("{}\n{}", text(&error["message"]), goal.unwrap_or_default())
    });
    expected.assert_eq(&shown.collect::<String>());
}

#[test]
fn a_function_that_is_handed_on_is_blamed_for_its_own_precondition() {
    let program = "\
initials :: [String] -> String
initials = map head

shares :: Maybe Int -> Maybe Int
shares count = (100 `div`) <$> count

{-@ type Above E = {v:Int | v > E} @-}
{-@ beyond :: limit:Int -> Above limit -> Int @-}
beyond :: Int -> Int -> Int
beyond _ y = y

unnamed :: (Int -> Int) -> [Int] -> [Int]
unnamed f xs = map (beyond (case xs of [] -> f 1; _ -> f 2)) xs
";
    check(
        program,
        expect![[r#"
        `map` may give `head` an argument that does not meet what it requires: `len xs > 0`, where `xs` is that argument
        `<$>` may give `div` an argument that does not meet what it requires: `y /= 0`, where `y` is that argument
        `map` may give `beyond` an argument that it does not accept
    "#]],
    );
}

#[test]
fn a_condition_is_not_blamed_for_its_action() {
    let program = "\
import Control.Monad (unless, when)
import Control.Monad.State

{-@ lower :: Bool -> State Nat () @-}
lower :: Bool -> State Int ()
lower is = when is (modify (subtract 1))

{-@ reset :: Bool -> State Nat () @-}
reset :: Bool -> State Int ()
reset is = unless is $ put (-1)
";
    check(
        program,
        expect![[r#"
        the result of `lower` may not satisfy `v >= 0`, where `v` is what it returns
        the result of `reset` may not satisfy `v >= 0`
    "#]],
    );
}

#[test]
fn a_part_of_a_value_is_called_so() {
    let program = "\
{-@ digits :: [{d:Int | d < 10}] @-}
digits :: [Int]
digits = filter even [0 .. 10]
";
    check(
        program,
        expect![[r#"
        the result of `digits` may not satisfy `d < 10`, where `d` is a part of this value
    "#]],
    );
}

#[test]
fn a_callee_is_not_blamed_for_an_alias_that_it_shares_with_the_result() {
    let program = "\
{-@ pick :: Nat -> a -> [a] -> a @-}
pick :: Int -> a -> [a] -> a
pick n x xs = last (x : take n xs)

{-@ third :: [Int] -> Nat @-}
third :: [Int] -> Int
third xs = pick 3 0 xs
";
    check(
        program,
        expect![[r#"
        the result of `third` may not satisfy `v >= 0`
    "#]],
    );
}

#[test]
fn a_call_that_may_not_terminate_names_its_metric() {
    let program = "\
{-@ climb :: n:Nat -> Int / [n] @-}
climb :: Int -> Int
climb n = climb (n + 1)

grow :: [Int] -> Int
grow [] = 0
grow (x : xs) = grow (x : x : xs)
";
    check(
        program,
        expect![[r#"
        this call of `climb` may not terminate, as its metric may not decrease; the metric is `[n]`
          needs 0 <= n + 1 && n + 1 < n
        this call of `grow` may not terminate, as its metric may not decrease; tried `[len x1]`, where `x1` is argument 1
          needs 0 <= len (x : xs) && len (x : x : xs) < len (x : xs)
    "#]],
    );
}

#[test]
fn functions_are_named_as_they_are_imported() {
    let program = "\
import qualified Data.Set as S
import qualified Data.Vector as V

{-@ add :: s:S.Set Int -> {v:S.Set Int | Set_card v > Set_card s} @-}
add :: S.Set Int -> S.Set Int
add s = S.insert 1 s

{-@ before :: xs:V.Vector Int -> {i:Pos | i <= vlen xs} -> Int @-}
before :: V.Vector Int -> Int -> Int
before xs i = 9 `div` (xs V.! (i - 1))
";
    check(
        program,
        expect![[r#"
            the result of `add` may not satisfy `Set_card v > Set_card s`
              needs Set_card (S.insert 1 s) > Set_card s
            this argument may not meet what `div` requires: `y /= 0`
              needs xs V.! (i - 1) /= 0
        "#]],
    );
}

#[test]
fn a_wrapped_sum_and_the_result_of_an_action_are_shown_as_written() {
    let program = "\
import Control.Monad.ST
import Data.Word

{-@ brighten :: x:Word8 -> {v:Word8 | v >= x} @-}
brighten :: Word8 -> Word8
brighten x = x + 10

{-@ run :: Int -> Nat @-}
run :: Int -> Int
run n = runST (action n)

{-@ action :: Int -> ST s Int @-}
action :: Int -> ST s Int
action = pure
";
    check(
        program,
        expect![[r#"
            the result of `brighten` may not satisfy `v >= x`
              needs x + 10 >= x
            the result of `run` may not satisfy `v >= 0`
        "#]],
    );
}

#[test]
fn notes_have_no_names_of_the_library_and_no_values_that_contradict_each_other() {
    let program = "\
module Example where
pick :: [Int] -> Int
pick items = if null items then 0 else items !! 1

chunks :: Int -> [a] -> [[a]]
chunks _ [] = []
chunks n xs = if n < 0 then [xs] else take n xs : chunks n (drop n xs)
";
    let output =
        Folder::with(&[("Example.hs", program)]).run(&["check", "--no-suggestions"]).stdout;
    assert!(output.contains("evaluates `[0] !! 1`, which breaks `1 < 1`\n"), "{output}");
    assert!(output.contains("= where: items = [0]\n"), "{output}");
    assert!(output.contains("may fail with") && !output.contains("drop n xs = ["), "{output}");
}
