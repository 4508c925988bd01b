//! What `check` finds by running a function that it could not prove.

use expect_test::{Expect, expect};
use serde_json::{Value, json};

use crate::executable::{Folder, list, text};

pub(super) fn diagnostics(program: &str) -> Vec<Value> {
    let report = Folder::with(&[("A.hs", program)]).check(&["A.hs"]);
    assert_eq!(report["files"][0]["verdict"], "unsafe", "{report:#}");
    list(&report["files"][0]["diagnostics"]).to_vec()
}

/// One line for each error.
#[track_caller]
pub(super) fn assert_trials(program: &str, expected: Expect) {
    let line = |error: &Value| match &error["counterexample"] {
        found if found["status"] == "confirmed" => format!("{}\n", text(&found["message"])),
        _ if error["inputs_tried"].is_u64() => {
            format!("{}: no input fails\n", text(&error["function"]))
        }
        _ => format!("{}: not confirmed\n", text(&error["function"])),
    };
    expected.assert_eq(&diagnostics(program).iter().map(line).collect::<String>());
}

#[test]
fn a_confirmed_counterexample_has_arguments_and_the_values_of_measures() {
    let errors = diagnostics(
        "module A where
{-@ rest :: xs:[a] -> {v:[a] | len v < len xs} @-}
rest :: [a] -> [a]
rest items = drop 1 items
",
    );
    let binding = |name, value| json!({"name": name, "value": value});
    let found = &errors[0]["counterexample"];
    assert_eq!((&found["status"], &found["arguments"]), (&json!("confirmed"), &json!(["[]"])));
    let expected = [("items", "[]"), ("v", "[]"), ("len v", "0"), ("len items", "0")];
    assert_eq!(list(&found["bindings"]), expected.map(|(name, value)| binding(name, value)));
}

#[test]
fn each_kind_of_failure_is_told_in_its_own_words() {
    assert_trials(
        r#"module A where
{-@ half :: n:Nat -> {v:Int | v < n} @-}
half :: Int -> Int
half n = n `div` 2

{-@ lower :: [Nat] -> [Nat] @-}
lower :: [Int] -> [Int]
lower = map (subtract 1)

share :: Int -> Int
share n = 100 `div` (n - 7)

sign :: Int -> Int
sign n | n > 0 = 1 | n < 0 = -1

first :: [Bool] -> Bool
first xs = let (x : _) = xs in x

checked :: Char -> Char
checked c = if c == 'q' then error "no q" else c

data Shape = Circle {radius :: Int} | Square Int
width :: Shape -> Int
width s = 2 * radius s

{-@ data Span = Span {from :: Int, to :: {v:Int | from <= v}} @-}
data Span = Span {from :: Int, to :: Int}
narrow :: Span -> Span
narrow (Span a b) = Span a (b - 1)

above :: Int -> Int
above limit = next limit
  where
    {-@ next :: Int -> {v:Int | v > limit} @-}
    next :: Int -> Int
    next n = n

{-@ offer :: (Nat -> Int) -> Int @-}
offer :: (Int -> Int) -> Int
offer f = f (-1)

{-@ square :: n:Int -> {n * n > n} @-}
square :: Int -> ()
square _ = ()
"#,
        expect![[r#"
            `half 0` returns `0`, which breaks `v < n`
            `lower [0]` returns `[-1]`, in which `-1` breaks `v >= 0`
            `share 7` evaluates `div 100 0`, which breaks `0 /= 0`
            `sign 0` stops, since no case matches
            `first []` stops at a pattern that does not match
            `checked 'q'` reaches `error "no q"`
            `width (Square 0)` evaluates `radius (Square 0)`, but `Square 0` has no such field
            `narrow (Span 0 0)` builds `Span 0 (-1)`, which breaks `from <= v`
            `above 0` evaluates `next 0` and gets `0`, which breaks `v > limit`
            `offer (\x -> x)` evaluates `f (-1)`, which breaks `v >= 0`
            `square 0` returns, but `n * n > n` does not hold
        "#]],
    );
}

#[test]
fn a_failure_is_blamed_only_on_the_error_that_it_belongs_to() {
    assert_trials(
        "module A where
{-@ add :: Nat -> Nat -> Int @-}
add :: Int -> Int -> Int
add a b = a + b

hidden :: Int -> Int
hidden n = n * n

firstOnly, secondOnly :: Int -> Int
firstOnly n = add n (hidden n)
secondOnly n = add (hidden n) n

{-@ branches :: Bool -> Int -> Nat @-}
branches :: Bool -> Int -> Int
branches True n = hidden n
branches False n = n
",
        expect![[r#"
            `firstOnly (-1)` evaluates `add (-1) 1`, which breaks `v >= 0`
            firstOnly: no input fails
            secondOnly: no input fails
            `secondOnly (-1)` evaluates `add 1 (-1)`, which breaks `v >= 0`
            branches: no input fails
            `branches False (-1)` returns `-1`, which breaks `v >= 0`
        "#]],
    );
}

#[test]
fn inputs_meet_the_precondition_and_the_invariants_of_their_types() {
    assert_trials(
        r"module A where
{-@ data Span = Span {from :: Int, to :: {v:Int | from <= v}} @-}
data Span = Span {from :: Int, to :: Int}

minus :: Int -> Int -> Int
minus a b = a - b

{-@ size :: [Span] -> Nat @-}
size :: [Span] -> Int
size spans = sum [minus b a | Span a b <- spans]

{-@ gaps :: [Int]<{\x y -> x <= y}> -> [Nat] @-}
gaps :: [Int] -> [Int]
gaps xs = zipWith minus (drop 1 xs) xs

{-@ through :: (Int -> Nat) -> Nat @-}
through :: (Int -> Int) -> Int
through f = minus (f 0) 0

{-@ rising, risen :: (x:Int -> {y:Int | y > x}) -> n:Int -> {v:Int | v > n + 1} @-}
rising, risen :: (Int -> Int) -> Int -> Int
rising f n = f n
risen f n = minus (f (f n)) 0

{-@ least :: {xs:[Int]<{\x y -> x < y}> | len xs > 3} -> {v:Int | v /= 0} @-}
least :: [Int] -> Int
least xs = head xs
",
        expect![[r#"
            size: no input fails
            gaps: no input fails
            through: no input fails
            `rising (\x -> x + 1) 0` returns `1`, which breaks `v > n + 1`
            risen: no input fails
            `least [0, 1, 2, 3]` returns `0`, which breaks `v /= 0`
        "#]],
    );
}

#[test]
fn the_solvers_model_leads_to_inputs_that_no_search_would_find() {
    assert_trials(
        "module A where
{-@ named :: Int -> Nat @-}
named :: Int -> Int
named n = if 7 * n == 86415 then -1 else 0

{-@ matched :: Maybe (Int, Int) -> Nat @-}
matched :: Maybe (Int, Int) -> Int
matched (Just (a, b)) | a + b == 5000 && a - b == 1234 = -1
matched _ = 0

{-@ measured :: p:(Int, [Pos]) -> ys:[a] -> {v:Int | len (snd p) /= 11 || len ys /= 9 || v /= 40} @-}
measured :: (Int, [Int]) -> [a] -> Int
measured p _ = fst p
",
        expect![[r#"
            `named 12345` returns `-1`, which breaks `v >= 0`
            `matched (Just (3117, 1883))` returns `-1`, which breaks `v >= 0`
            `measured (40, [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]) [0, 0, 0, 0, 0, 0, 0, 0, 0]` returns `40`, which breaks `len (snd p) /= 11 || len ys /= 9 || v /= 40`
        "#]],
    );
}

#[test]
fn an_input_is_mended_until_its_parts_fit_each_other() {
    assert_trials(
        "module A where
data Grid = Grid {rows :: Int, columns :: Int, cells :: [[Int]]}
{-@ type ListN a N = {v:[a] | len v == N} @-}
{-@ data Grid = Grid {rows :: Pos, columns :: Pos, cells :: ListN (ListN Int columns) rows} @-}

{-@ under :: a:Grid -> {b:Grid | rows b == columns a + 2} -> Grid @-}
under :: Grid -> Grid -> Grid
under a b = Grid (rows a + rows b) (columns a) (cells a ++ cells b)
",
        expect![[r#"
            `under (Grid 1 1 [[0]]) (Grid 3 2 [[0, 0], [0, 0], [0, 0]])` builds `Grid 4 1 [[0], [0, 0], [0, 0], [0, 0]]`, in which `[0, 0]` breaks `len v == columns`
        "#]],
    );
}

#[test]
fn a_string_has_separators_and_the_words_of_the_code() {
    assert_trials(
        r#"module A where
import Data.List (isPrefixOf)

initials :: String -> String
initials = map head . lines

operand :: String -> String
operand line = if "push" `isPrefixOf` line then words line !! 1 else ""
"#,
        expect![[r#"
            `initials "\n"` evaluates `head ""`, which breaks `len xs > 0`
            `operand "push"` evaluates `["push"] !! 1`, which breaks `1 < 1`
        "#]],
    );
}

#[test]
fn a_function_with_an_inferred_precondition_gets_its_input_from_a_caller() {
    assert_trials(
        "module A (share) where
split :: Int -> Int -> Int
split total parts = total `div` parts

share :: Int -> Int
share n = split 100 (n - 3)
",
        expect![[r#"
            `split 100 0` evaluates `div 100 0`, which breaks `0 /= 0`; `share 3` makes this call
        "#]],
    );
}

#[test]
fn what_ghc_would_not_reproduce_is_not_confirmed() {
    assert_trials(
        "module A where
import Control.Concurrent.MVar

same :: a -> a
same x = x

{-@ wraps :: {n:Int | n = 9223372036854775807} -> {v:Int | v < 0} @-}
wraps :: Int -> Int
wraps n = n + 1

tenth :: Double -> Double
tenth x = x / 10

{-@ rounds :: x:Double -> {v:Double | v = x} @-}
rounds :: Double -> Double
rounds x = tenth x + tenth x + tenth x + 7 * tenth x

unneeded :: Int -> Int
unneeded n = const 1 (1 `div` n)

{-@ lazy spin @-}
spin, sink :: Int -> Int
spin n = spin n
{-@ lazy sink @-}
sink n = 1 + sink n

{-@ spins, sinks :: Int -> Nat @-}
spins, sinks :: Int -> Int
spins n = spin n
sinks n = sink n

{-@ stored :: IO Nat @-}
stored :: IO Int
stored = newMVar (-1) >>= readMVar

{-@ measure weight :: [a] -> Int @-}
{-@ heavy :: [a] -> {v:[a] | weight v > 0} @-}
heavy :: [a] -> [a]
heavy xs = xs

{-@ abstract :: forall <p :: Int -> Bool>. Int<p> -> Int<p> @-}
abstract :: Int -> Int
abstract n = n + 1

{-@ inside :: Maybe (Int -> Nat) @-}
inside :: Maybe (Int -> Int)
inside = Just (\\n -> n)
",
        expect![[r#"
            wraps: not confirmed
            rounds: no input fails
            unneeded: not confirmed
            spins: not confirmed
            sinks: not confirmed
            stored: not confirmed
            heavy: not confirmed
            abstract: not confirmed
            inside: not confirmed
        "#]],
    );
}

#[test]
fn a_false_step_of_a_proof_shows_real_values_but_is_not_confirmed() {
    let errors = diagnostics(
        "module A where
import Language.Haskell.Liquid.ProofCombinators

{-@ double :: n:Int -> {n + n = 2 * n} @-}
double :: Int -> Proof
double n = n + n === abs (2 * n) *** QED
",
    );
    let found = &errors[0]["counterexample"];
    assert_eq!((&found["status"], &errors[0]["inputs_tried"]), (&json!("model"), &Value::Null));
    let values: Vec<_> =
        list(&found["bindings"]).iter().map(|binding| text(&binding["value"])).collect();
    assert_eq!(values, ["-1", "-2", "2"]);
}

#[test]
fn arguments_are_written_in_the_scope_of_the_module() {
    let errors = diagnostics(
        r#"module A where
import qualified Data.Map as M
import Data.Set (Set, insert, member)
import qualified Data.List.NonEmpty as N
import Data.Maybe (isJust)

{-@ qualified', inserted, infixed, constrained, quoted :: _ -> {v:Bool | v} @-}
qualified' :: M.Map Char Double -> Bool
qualified' m = all (>= 0) (M.elems m)

inserted :: Set Int -> Bool
inserted s = not (member 1 s && member 2 s)

infixed :: N.NonEmpty (Maybe Int) -> Bool
infixed xs = not (isJust (N.head xs))

constrained :: Ord a => [a] -> Bool
constrained xs = not (null xs)

quoted :: String -> Bool
quoted s = '"' `notElem` s
"#,
    );
    let line = |error: &Value| format!("{}\n", text(&error["counterexample"]["arguments"][0]));
    expect![[r#"
        M.fromList [('0', -1.0)]
        insert 1 (insert 2 mempty)
        Just 0 N.:| []
        [] :: [Int]
        "\""
    "#]]
    .assert_eq(&errors.iter().map(line).collect::<String>());
}

#[test]
fn every_one_of_many_errors_gets_the_solvers_input_tried() {
    let function =
        |n| format!("{{-@ f{n} :: Int -> Nat @-}}\nf{n} :: Int -> Int\nf{n} x = x + {n}\n");
    let errors =
        diagnostics(&format!("module A where\n{}", (0..100).map(function).collect::<String>()));
    let confirmed = errors.iter().filter(|error| error["counterexample"]["status"] == "confirmed");
    assert_eq!(confirmed.count(), 100);
}

#[test]
fn a_map_that_the_real_library_would_not_evaluate_confirms_nothing() {
    assert_trials(
        r#"module A where
import qualified Data.Map as Map
nothing :: Map.Map Int Int -> Int
nothing m = Map.size (Map.difference (Map.filter (const False) m) (error "unused"))
"#,
        expect![[r#"
            nothing: no input fails
        "#]],
    );
}

#[test]
fn a_derived_enumeration_fails_past_its_ends() {
    assert_trials(
        "module A where
data Colour = Red | Green | Blue deriving Enum
next, previous :: Colour -> Colour
next colour = succ colour
previous colour = pred colour
numbered :: Int -> Colour
numbered n = if n >= 0 && n <= 3 then toEnum n else Red
inside :: Int -> Colour
inside n = toEnum (length (show (even n)) - 4)
",
        expect![[r#"
            `next Blue` reaches `succ Blue`
            `previous Red` reaches `pred Red`
            `numbered 3` reaches `toEnum 3`
            inside: no input fails
        "#]],
    );
}
