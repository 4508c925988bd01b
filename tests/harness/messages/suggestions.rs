//! Each kind of suggestion. Every test applies the edits, and checks that the file is then safe.

use expect_test::{Expect, expect};
use serde_json::Value;

use crate::executable::{Folder, list, text};

const PLAIN: &str = "module Example where\n";

const PROOFS: &str = r#"{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module Example where
import Language.Haskell.Liquid.ProofCombinators

{-@ reflect append @-}
append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys
"#;

const APPEND_NIL: &str = "
{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}
appendNil :: [a] -> ()
appendNil [] = ()
appendNil (_ : xs) = appendNil xs
";

const SAME: &str = "
{-@ same :: xs:[a] -> {v:[a] | v == xs} @-}
same :: [a] -> [a]
same xs = append xs []
";

/// The first of each error.
fn suggestions(folder: &Folder) -> Vec<Value> {
    let report = folder.check(&[]);
    let errors = list(&report["files"][0]["diagnostics"]);
    assert!(errors.iter().any(|it| it["severity"] == "error"), "{report:#}");
    errors.iter().filter_map(|error| list(&error["suggestions"]).first()).cloned().collect()
}

fn apply(source: &str, suggestions: &[Value]) -> String {
    let offset = |position: &Value| {
        let number = |key: &str| position[key].as_u64().unwrap() as usize - 1;
        let lines = source.split_inclusive('\n').take(number("line"));
        lines.map(str::len).sum::<usize>() + number("column")
    };
    let edits = suggestions.iter().flat_map(|it| list(&it["edits"]));
    let mut edits: Vec<_> = edits
        .map(|it| (offset(&it["range"]["start"]), offset(&it["range"]["end"]), text(&it["text"])))
        .collect();
    edits.sort();
    let mut edited = source.to_owned();
    edits.into_iter().rev().for_each(|(start, end, new)| edited.replace_range(start..end, new));
    edited
}

/// Shows each suggestion, and then the lines that they change.
#[track_caller]
fn check_file(name: &str, source: &str, expected: Expect) {
    let folder = Folder::with(&[(name, source)]);
    let suggestions = suggestions(&folder);
    let edited = apply(source, &suggestions);
    let messages = suggestions.iter().map(|it| format!("{}\n", text(&it["message"])));
    let changed = edited.lines().filter(|line| !source.lines().any(|old| old == *line));
    let shown: String = messages.chain(changed.map(|line| format!("+ {line}\n"))).collect();
    expected.assert_eq(&shown);
    folder.write(name, &edited);
    assert_eq!(folder.verdict(name), "safe", "{edited}");
}

#[track_caller]
fn check(parts: &[&str], expected: Expect) {
    check_file("Example.hs", &parts.concat(), expected);
}

#[track_caller]
fn check_none(parts: &[&str]) {
    let found = suggestions(&Folder::with(&[("Example.hs", &parts.concat())]));
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_lemma_with_its_arguments() {
    let twice = "
{-@ twice :: xs:[a] -> ys:[a] -> {append (append xs ys) [] == append xs ys} @-}
twice :: [a] -> [a] -> Proof
twice xs ys = trivial
";
    check(
        &[PROOFS, APPEND_NIL, SAME, twice],
        expect![[r#"
        use the lemma `appendNil xs`
        use the lemma `appendNil (append xs ys)`
        + same xs = append xs [] ? appendNil xs
        + twice xs ys = appendNil (append xs ys)
    "#]],
    );
}

#[test]
fn a_lemma_for_an_argument_in_a_module_without_combinators() {
    let header = PROOFS.replace("import Language.Haskell.Liquid.ProofCombinators", "");
    let program = "
{-@ pair :: xs:[a] -> {ys:[a] | append ys [] == xs} -> Int @-}
pair :: [a] -> [a] -> Int
pair _ _ = 0

use :: [Int] -> Int
use xs = pair xs xs
";
    check(
        &[&header, APPEND_NIL, program],
        expect![[r#"
        use the lemma `appendNil xs`
        + use xs = pair xs (const xs (appendNil xs))
    "#]],
    );
}

#[test]
fn a_lemma_for_a_value_that_the_code_does_not_name() {
    let program = "
{-@ split :: xs:[a] -> ([{v:[a] | append v [] == xs}], ()) @-}
split :: [a] -> ([[a]], ())
split xs = (copies xs, ())

{-@ copies :: xs:[a] -> [{v:[a] | v == xs}] @-}
copies :: [a] -> [[a]]
copies xs = [xs, xs]
";
    check(
        &[PROOFS, APPEND_NIL, program],
        expect![[r#"
        use the lemma `appendNil xs`
        + split xs = (copies xs ? appendNil xs, ())
    "#]],
    );
}

#[test]
fn an_assumed_lemma_is_called_so() {
    check(
        &[PROOFS, &APPEND_NIL.replace("{-@ ", "{-@ assume "), SAME],
        expect![[r#"
        use the assumed lemma `appendNil xs`
        + same xs = append xs [] ? appendNil xs
    "#]],
    );
}

#[test]
fn the_steps_that_an_induction_lacks() {
    let program = "
{-@ assoc :: xs:[a] -> ys:[a] -> zs:[a] -> {append (append xs ys) zs == append xs (append ys zs)} @-}
assoc :: [a] -> [a] -> [a] -> Proof
assoc [] _ _ = ()
assoc (_ : xs) ys zs = ()

data Tree = Leaf | Node Tree Int Tree

{-@ reflect mirror @-}
mirror :: Tree -> Tree
mirror Leaf = Leaf
mirror (Node left x right) = Node (mirror right) x (mirror left)

{-@ mirrorTwice :: t:Tree -> {mirror (mirror t) == t} @-}
mirrorTwice :: Tree -> Proof
mirrorTwice Leaf = ()
mirrorTwice (Node left _ right) = ()

{-@ reflect total @-}
{-@ total :: Nat -> Int @-}
total :: Int -> Int
total n = if n == 0 then 0 else n + total (n - 1)

{-@ grows :: n:Nat -> {total n >= n} @-}
grows :: Int -> Proof
grows 0 = ()
grows n = ()
";
    check(
        &[PROOFS, program],
        expect![[r#"
        use the induction hypothesis `assoc xs ys zs`
        use the induction hypotheses `mirrorTwice left` and `mirrorTwice right`
        use the induction hypothesis `grows (n - 1)`
        + assoc (_ : xs) ys zs = assoc xs ys zs
        + mirrorTwice (Node left _ right) = mirrorTwice left ? mirrorTwice right
        + grows n = grows (n - 1)
    "#]],
    );
}

#[test]
fn no_lemma_that_is_unproved_or_rests_on_something_false() {
    let claim = "\n{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}\nappendNil :: [a] -> ()\n";
    let skip = "{-@ assume skip :: () -> {false} @-}\nskip :: () -> ()\nskip _ = ()\n";
    for proof in ["skip ()", "undefined", "() *** Admit", "()"] {
        check_none(&[PROOFS, claim, &format!("appendNil _ = {proof}\n"), skip, SAME]);
    }
    let prelude = "import Language.Haskell.Liquid.Prelude (liquidAssume)\nimport ";
    let header = PROOFS.replace("import ", prelude);
    check_none(&[&header, claim, "appendNil _ = liquidAssume False ()\n", SAME]);
    let contradiction = "
{-@ assume longer :: xs:[a] -> {len (append xs []) < 0} @-}
longer :: [a] -> ()
longer _ = ()
";
    check_none(&[PROOFS, contradiction, SAME]);
    let refutable = "
{-@ assume appendAny :: xs:[a] -> ys:[a] -> {append xs ys == xs} @-}
appendAny :: [a] -> [a] -> ()
appendAny _ _ = ()
";
    check_none(&[PROOFS, refutable, SAME]);
}

#[test]
fn no_lemma_of_another_module_whose_proof_is_a_stub() {
    let lemmas = PROOFS.replace("Example", "Lemmas") + APPEND_NIL;
    let user = format!("{}import Lemmas\n{SAME}", PROOFS.split("import").next().unwrap());
    for (step, count) in [("= appendNil xs", 1), ("= error \"later\"", 0)] {
        let lemmas = lemmas.replace("= appendNil xs", step);
        let report =
            Folder::with(&[("Lemmas.hs", &lemmas), ("Example.hs", &user)]).check(&["Example.hs"]);
        assert_eq!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).len(), count);
    }
}

#[test]
fn preconditions() {
    let program = "\
import qualified Data.Set as Set

average :: Int -> Int -> Int
average total count = total `div` count

first :: Eq a => [a] -> a
first (x : _) = x

{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2

{-@ root :: {v:Int | v < 0 || v > 9} -> Int @-}
root :: Int -> Int
root n
  | n < 0 = error \"negative\"
  | otherwise = n

factorial :: Int -> Int
factorial 0 = 1
factorial n = n * factorial (n - 1)

{-@ pick :: s:Set.Set Int -> {x:Int | Set.member x s} -> Int @-}
pick :: Set.Set Int -> Int -> Int
pick _ x = x

pass :: Set.Set Int -> Int -> Int
pass keys key = pick keys key
";
    check(
        &[PLAIN, program],
        expect![[r#"
            if such calls are never meant, make `average` require `count /= 0`
            if such calls are never meant, make `first` require `len xs > 0`
            if such calls are never meant, make `half` require `n > 0`
            if such calls are never meant, make `root` require `v >= 0`
            if such calls are never meant, make `factorial` require `n >= 0`
            if such calls are never meant, make `pass` require `Set.member key keys`
            + {-@ average :: Int -> {count:Int | count /= 0} -> Int @-}
            + {-@ first :: Eq a => {xs:[a] | len xs > 0} -> a @-}
            + {-@ half :: {n:Nat | n > 0} -> {v:Nat | v < n} @-}
            + {-@ root :: {v:Int | (v < 0 || v > 9) && v >= 0} -> Int @-}
            + {-@ factorial :: {n:Int | n >= 0} -> Int @-}
            + {-@ pass :: keys:Set.Set Int -> {key:Int | Set.member key keys} -> Int @-}
        "#]],
    );
}

#[test]
fn no_precondition_that_breaks_a_caller_or_only_hides_the_mistake() {
    check_none(&[
        PLAIN,
        "ratio :: Int -> Int\nratio n = 9 `div` n\n\nuser :: Int\nuser = ratio 0\n",
    ]);
    let absolute = "\
{-@ absolute :: Int -> Nat @-}
absolute :: Int -> Int
absolute n = if n < 0 then n else n
";
    check_none(&[PLAIN, absolute]);
    check_none(&[
        PLAIN,
        "{-@ bad :: {n:Int | n == 0} -> Int @-}\nbad :: Int -> Int\nbad n = 1 `div` n\n",
    ]);
}

#[test]
fn no_precondition_that_breaks_a_caller_in_another_module() {
    let ratio = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";
    for (argument, count) in [(0, 0), (1, 1)] {
        let user =
            format!("module User where\nimport Ratio\nuser :: Int\nuser = ratio {argument}\n");
        let report = Folder::with(&[("Ratio.hs", ratio), ("User.hs", &user)]).check(&["Ratio.hs"]);
        assert_eq!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).len(), count);
    }
}

#[test]
fn no_precondition_that_an_ignored_caller_breaks() {
    let ratio = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";
    let caller = "{-@ ignore user @-}\nuser :: Int\nuser = ratio 0\n";
    check_none(&[&ratio.replace("Ratio", "Example"), caller]);
    let user = format!("module User where\nimport Ratio\n{caller}");
    let report = Folder::with(&[("Ratio.hs", ratio), ("User.hs", &user)]).check(&["Ratio.hs"]);
    assert!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).is_empty());
}

#[test]
fn no_precondition_for_an_index_that_is_computed_or_bounded_for_something_else() {
    let program = "\
{-@ at :: rows:[Int] -> width:Int -> {j:Nat | j < width} -> Int @-}
at :: [Int] -> Int -> Int -> Int
at rows _ j = rows !! j

{-@ next :: xs:[Int] -> {i:Nat | i < len xs} -> Int @-}
next :: [Int] -> Int -> Int
next xs i = xs !! (i + 1)
";
    check_none(&[PLAIN, program]);
}

#[test]
fn no_precondition_that_no_value_meets() {
    let program = "\
{-@ measure size @-}
size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs

{-@ never :: {xs:[Int] | size xs < 0} -> Int @-}
never :: [Int] -> Int
never _ = 0

use :: [Int] -> Int
use xs = never xs
";
    check_none(&[PLAIN, program]);
}

const CLAMP: &str = "\
{-@ clamp :: lo:Int -> {hi:Int | lo <= hi} -> Int -> {v:Int | lo <= v && v <= hi} @-}
clamp :: Int -> Int -> Int -> Int
clamp lo hi x
  | x < lo = lo
  | otherwise = x
";

#[test]
fn repairs_of_the_code() {
    let program = "
at :: [Int] -> Int -> Int
at xs i = if 0 <= i && i <= length xs then xs !! i else 0

{-@ larger :: x:Int -> y:Int -> {v:Int | v >= x && v >= y} @-}
larger :: Int -> Int -> Int
larger x y = if x < y then x else y

{-@ gap :: lo:Int -> {hi:Int | lo <= hi} -> Nat @-}
gap :: Int -> Int -> Int
gap lo hi = lo - hi

{-@ final :: {xs:[a] | len xs > 0} -> a @-}
final :: [a] -> a
final xs = xs !! length xs

{-@ count :: xs:[a] -> {v:Int | v == len xs} @-}
count :: [a] -> Int
count (_ : xs) = 1 + count xs

{-@ snoc :: xs:[a] -> a -> {v:[a] | len v == len xs + 1} @-}
snoc :: [a] -> a -> [a]
snoc (x : xs) y = x : snoc xs y
";
    check(
        &[PLAIN, CLAMP, program],
        expect![[r#"
        add the guard `| x > hi = hi`
        move the bound by one: `0 <= i && i < length xs`
        turn the test around: `x > y`
        swap the arguments: `hi - lo`
        change the number by one: `(length xs - 1)`
        add the case `count [] = 0`
        add the case `snoc [] y = [y]`
        +   | x > hi = hi
        + at xs i = if 0 <= i && i < length xs then xs !! i else 0
        + larger x y = if x > y then x else y
        + gap lo hi = hi - lo
        + final xs = xs !! (length xs - 1)
        + count [] = 0
        + snoc [] y = [y]
    "#]],
    );
}

#[test]
fn a_precondition_follows_a_repair_as_the_alternative() {
    let folder = Folder::with(&[("Example.hs", &[PLAIN, CLAMP].concat())]);
    let report = folder.check(&[]);
    let found = list(&report["files"][0]["diagnostics"][0]["suggestions"]).iter();
    let shown = found.map(|it| format!("{}: {}\n", it["alternative"], text(&it["message"])));
    let quick = folder.check(&["--no-suggestions"]);
    assert!(list(&quick["files"][0]["diagnostics"][0]["suggestions"]).is_empty());
    expect![[r#"
        false: add the guard `| x > hi = hi`
        true: if such calls are never meant, make `clamp` require `x <= hi`
    "#]]
    .assert_eq(&shown.collect::<String>());
}

#[test]
fn no_repair_that_cuts_a_branch_off_or_makes_a_result_up() {
    let program = "\
{-@ wrong :: Nat -> Nat @-}
wrong :: Int -> Int
wrong n = if n > 0 then -5 else 0

multiply :: [Int] -> Int
multiply (x : xs) = x * multiply xs
";
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    assert!(found.iter().all(|suggestion| suggestion["alternative"] == true), "{found:#?}");
}

#[test]
fn no_repair_that_meets_a_weak_specification_by_chance() {
    let program = "\
{-@ next :: Nat -> Nat @-}
next :: Int -> Int
next n = n - 1

data Clock = Clock {hour :: Int}
{-@ data Clock = Clock {hour :: {v:Nat | v < 24}} @-}

tick :: Clock -> Clock
tick clock@(Clock hour) = clock {hour = hour + 1}

first :: [Int] -> Int -> Maybe Int
first (x : _) fallback = Just x

{-@ common :: a:Nat -> Nat -> Maybe {v:Int | v <= a} @-}
common :: Int -> Int -> Maybe Int
common a b = if 0 <= limit then Just limit else Nothing
  where
    limit = max a b
";
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    assert!(found.iter().all(|suggestion| suggestion["alternative"] == true), "{found:#?}");
}

#[track_caller]
fn check_no_repair(program: &str) {
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    assert!(found.iter().all(|suggestion| suggestion["alternative"] == true), "{found:#?}");
}

#[test]
fn no_repair_that_changes_a_result_which_was_right() {
    check_no_repair(
        "\
{-@ withdraw :: Nat -> Nat -> Nat @-}
withdraw :: Int -> Int -> Int
withdraw balance amount = balance - amount

perItem :: Int -> Int -> Int
perItem total count = if total > 0 then total `div` count else 0

second :: [Int] -> Int
second xs = if null xs then 0 else xs !! 1

{-@ pages :: items:Nat -> per:Pos -> {v:Nat | v * per >= items} @-}
pages :: Int -> Int -> Int
pages items per = items `div` per
",
    );
}

#[test]
fn no_repair_outside_a_test_if_results_cannot_be_compared() {
    check_no_repair(
        "\
{-@ withdraw :: Nat -> Nat -> IO Nat @-}
withdraw :: Int -> Int -> IO Int
withdraw balance amount = pure (balance - amount)
",
    );
}

#[test]
fn no_repair_that_narrows_a_range_which_the_author_chose() {
    check_no_repair(
        "\
season :: Int -> Char
season n = if n >= 1 && n <= 4 then \"wsa\" !! (n - 1) else '?'

choose :: [Int] -> Int -> Int
choose menu n = if n >= 1 && n <= length menu then menu !! n else 0
",
    );
}

#[test]
fn an_ill_typed_try_starts_no_compiler() {
    let program = "\
mean :: [Int] -> Int -> IO Int
mean xs count = if null xs then pure 0 else mapM_ print xs >> pure (sum xs `div` count)
";
    let folder = Folder::with(&[("Example.hs", &[PLAIN, program].concat())]);
    let outcome = folder.run(&["check", "--ghc", "ghc"]);
    assert!(outcome.stdout.contains("counterexample"), "{}", outcome.stdout);
    assert!(!outcome.stderr.contains("Reading installed packages"));
}

#[test]
fn repairs_in_a_block_in_a_range_and_of_an_operation() {
    let program = "\
import Control.Monad (when)

share :: Int -> Int -> Maybe Int
share x n = do
  when (n < 0) Nothing
  pure (x `div` n)

copy :: [Int] -> [Int]
copy xs = [xs !! i | i <- [0 .. length xs]]

{-@ total :: a:Int -> b:Int -> {v:Int | v == a + b} @-}
total :: Int -> Int -> Int
total a b = a - b
";
    check(
        &[PLAIN, program],
        expect![[r#"
            move the bound by one: `n <= 0`
            change the number by one: `length xs - 1`
            use the opposite operation: `a + b`
            +   when (n <= 0) Nothing
            + copy xs = [xs !! i | i <- [0 .. length xs - 1]]
            + total a b = a + b
        "#]],
    );
}

#[test]
fn no_precondition_that_a_failing_call_would_break_too() {
    let program = "\
{-@ ratio :: {n:Int | n < 9} -> Int @-}
ratio :: Int -> Int
ratio n = 9 `div` n

{-@ user :: {n:Int | n < 10} -> Int @-}
user :: Int -> Int
user n = ratio n
";
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    let is_about_ratio = |suggestion: &Value| text(&suggestion["message"]).contains("make `ratio`");
    assert!(!found.iter().any(is_about_ratio), "{found:#?}");
}

#[test]
fn a_lemma_says_what_its_proof_takes_on_trust() {
    let proof = "
{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}
appendNil :: [a] -> ()
appendNil xs = step xs
  where
    {-@ assume step :: ys:[b] -> {append ys [] == ys} @-}
    step :: [b] -> ()
    step _ = ()
";
    check(
        &[PROOFS, proof, SAME],
        expect![[r#"
        use the lemma `appendNil xs`, whose proof rests on the assumption of `step`
        + same xs = append xs [] ? appendNil xs
    "#]],
    );
}

#[test]
fn a_stronger_specification_for_a_callee() {
    let program = "\
size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs

{-@ width :: [a] -> Nat @-}
width :: [a] -> Int
width xs = let n = size xs in n + 1

copy :: [a] -> [a]
copy [] = []
copy (x : xs) = x : copy xs

{-@ grow :: xs:[Int] -> {v:[Int] | len v > len xs} @-}
grow :: [Int] -> [Int]
grow xs = 0 : copy xs
";
    check(
        &[PLAIN, program],
        expect![[r#"
        make `size` promise `v >= 0` of its result
        make `copy` promise `len v == len xs` of its result
        + {-@ size :: [a] -> {v:Int | v >= 0} @-}
        + {-@ copy :: xs:[a] -> {v:[a] | len v == len xs} @-}
    "#]],
    );
}

#[test]
fn annotations_that_let_the_logic_see_into_a_function() {
    let program = "\
double :: Int -> Int
double x = x + x

{-@ quadruple :: x:Int -> {v:Int | v == 4 * x} @-}
quadruple :: Int -> Int
quadruple x = double (double x)

depth :: [a] -> Int
depth [] = 0
depth (_ : xs) = 1 + depth xs

{-@ none :: {v:[Int] | depth v == 0} @-}
none :: [Int]
none = []
";
    check(
        &[PLAIN, program],
        expect![[r#"
        let the logic see into `double`, with `{-@ inline double @-}`
        let the logic see into `depth`, with `{-@ measure depth @-}`
        + {-@ inline double @-}
        + {-@ measure depth @-}
    "#]],
    );
}

#[test]
fn reflection_with_evaluation() {
    let header = PROOFS.replace("{-@ reflect append @-}", "");
    let program = "
{-@ pair :: {v:[Int] | v == [1, 2]} @-}
pair :: [Int]
pair = append [1] [2]
";
    check(
        &[&header, program],
        expect![[r#"
        let the logic see into `append`, with `{-@ reflect append @-}`
        + {-@ reflect append @-}
    "#]],
    );
}

#[test]
fn evaluation() {
    let header = PROOFS.replace("{-@ LIQUID \"--ple\" @-}", "");
    let program = "
{-@ joined :: {append [1] [2] == [1, 2]} @-}
joined :: Proof
joined = ()
";
    check(
        &[&header, program],
        expect![[r#"
        let the checker unfold definitions, with `{-@ ple joined @-}`
        + {-@ LIQUID "--ple-local" @-}
        + {-@ ple joined @-}
    "#]],
    );
}

#[test]
fn termination_metrics() {
    let program = "\
{-@ next :: n:Int -> {v:Int | v - n = 1} @-}
next :: Int -> Int
next n = n + 1

{-@ half :: n:Pos -> {v:Nat | 2 * v <= n} @-}
half :: Int -> Int
half n = n `div` 2

range :: Int -> Int -> [Int]
range low high
  | low == 0 = []
  | low <= high = low : range (next low) high
  | otherwise = []

total :: Int -> Int
total n = go 0 0
  where go i acc = if i >= n then acc else go (next i) (if i == 0 then 1 else acc + i)

{-@ countDown :: Int -> n:Nat -> Int @-}
countDown :: Int -> Int -> Int
countDown acc n = if n == 0 || acc == 9 then acc else countDown (next acc) (half n)
";
    check(
        &[PLAIN, program],
        expect![[r#"
        give `range` the termination metric `/ [high - low + 1]`
        give `go` the termination metric `/ [n - i]`
        give `countDown` the termination metric `/ [n]`
        + {-@ range :: low:Int -> high:Int -> [Int] / [high - low + 1] @-}
        +   where {-@ go :: i:_ -> _ -> _ / [n - i] @-}
        +         go i acc = if i >= n then acc else go (next i) (if i == 0 then 1 else acc + i)
        + {-@ countDown :: Int -> n:Nat -> Int / [n] @-}
    "#]],
    );
}

#[test]
fn a_new_line_follows_the_files_conventions() {
    let program = "Prose.\r\n\r\n> module Example where\r\n> ratio :: Int -> Int\r\n> ratio n = 9 `div` n\r\n";
    check_file(
        "Example.lhs",
        program,
        expect![[r#"
            if such calls are never meant, make `ratio` require `n /= 0`
            + > {-@ ratio :: {n:Int | n /= 0} -> Int @-}
        "#]],
    );
    let found = suggestions(&Folder::with(&[("Example.lhs", program)]));
    assert!(text(&found[0]["edits"][0]["text"]).ends_with("@-}\r\n> "));
}

#[test]
fn tries_are_counted_apart_and_cached() {
    let folder = Folder::with(&[("Example.hs", &[PROOFS, APPEND_NIL, SAME].concat())]);
    let [first, second] = [(); 2].map(|()| folder.check(&[]));
    assert_ne!(first["stats"]["side_queries"], 0);
    assert_eq!(second["stats"]["side_queries"], 0);
    assert_eq!(second["stats"]["units_cached"], first["stats"]["units_solved"]);
    assert_eq!(second["files"], first["files"]);
}

#[test]
fn sarif_gives_a_suggestion_as_a_fix() {
    let folder = Folder::with(&[("Example.hs", &[PROOFS, APPEND_NIL, SAME].concat())]);
    let log = folder.run(&["check", "--format", "sarif"]).json();
    expect![[r#"
        [
          {
            "artifactChanges": [
              {
                "artifactLocation": {
                  "uri": "Example.hs",
                  "uriBaseId": "%SRCROOT%"
                },
                "replacements": [
                  {
                    "deletedRegion": {
                      "endColumn": 23,
                      "endLine": 18,
                      "startColumn": 23,
                      "startLine": 18
                    },
                    "insertedContent": {
                      "text": " ? appendNil xs"
                    }
                  }
                ]
              }
            ],
            "description": {
              "text": "use the lemma `appendNil xs`"
            }
          }
        ]"#]]
    .assert_eq(&format!("{:#}", log["runs"][0]["results"][0]["fixes"]));
}
