//! Changes of the code, and those that would only meet the specification by chance.

use expect_test::expect;

use super::{CLAMP, PLAIN, check, suggestions};
use crate::executable::Folder;

#[track_caller]
fn check_no_repair(program: &str) {
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    assert!(found.iter().all(|suggestion| suggestion["alternative"] == true), "{found:#?}");
}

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
fn no_repair_that_cuts_a_branch_off_or_makes_a_result_up() {
    let program = "\
{-@ wrong :: Nat -> Nat @-}
wrong :: Int -> Int
wrong n = if n > 0 then -5 else 0

multiply :: [Int] -> Int
multiply (x : xs) = x * multiply xs
";
    check_no_repair(program);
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
    check_no_repair(program);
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
fn no_repair_of_an_invalid_value_in_a_branch_that_few_inputs_reach() {
    check_no_repair(
        "\
{-@ inline days @-}
days :: Int -> Int -> Int
days y m = if m == 2 then (if y `mod` 4 == 0 then 29 else 28) else 31

data Date = Date {year :: Int, month :: Int, day :: Int}
{-@ data Date = Date {year :: Int, month :: {v:Pos | v <= 12}, day :: {v:Pos | v <= days year month}} @-}

next :: Date -> Date
next (Date y m d)
  | d < days y m = Date y m (d + 1)
  | m < 12 = Date y (m + 1) d
  | otherwise = Date (y + 1) 1 1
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
