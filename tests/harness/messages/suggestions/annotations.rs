//! Annotations that give the checker a fact: a callee's promise, reflection, a metric.

use expect_test::expect;

use super::{PLAIN, PROOFS, check};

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
