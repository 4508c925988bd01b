//! Each kind of verification error, as the terminal shows it.

use expect_test::{Expect, expect};

use crate::executable::Folder;

/// The solver's values are left out, since they vary with its version, and so is the summary.
#[track_caller]
fn check(program: &str, expected: Expect) {
    let folder = Folder::with(&[("Example.hs", &format!("module Example where\n{program}"))]);
    let output = folder.run(&["check"]).stdout;
    let (errors, _summary) = output.trim_end().rsplit_once("\n\n").unwrap();
    let lines = errors.lines().map(|line| match line.split_once("may fail with:") {
        Some((margin, _)) => format!("{margin}may fail with: ...\n"),
        None => format!("{line}\n"),
    });
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn a_result_that_is_wrong() {
    let program = "\
{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2
";
    check(
        program,
        expect![[r#"
            error[postcondition]: the result of `half` may not satisfy `v < n`
             --> Example.hs:4:10
              |
            4 | half n = n `div` 2
              |          ^^^^^^^^^ needs `div n 2 < n`
              |
             ::: Example.hs:2:31
              |
            2 | {-@ half :: n:Nat -> {v:Nat | v < n} @-}
              |                               ----- required here
              |
              = counterexample: `half 0` returns `0`, which breaks `v < n`
              = where: n = 0, v = 0
            help: change the code to handle calls such as `half 0`, which the signature of `half` allows
            help: if such calls are never meant, make `half` require `n > 0`
              |
            2 - {-@ half :: n:Nat -> {v:Nat | v < n} @-}
            2 + {-@ half :: {n:Nat | n > 0} -> {v:Nat | v < n} @-}
              |
        "#]],
    );
}

#[test]
fn a_result_that_is_right_but_not_proved() {
    let program = "\
{-@ area :: side:Nat -> {limit:Int | limit > 3} -> Nat @-}
area :: Int -> Int -> Int
area side limit = if side < 100 then square side else limit

{-@ ignore square @-}
square :: Int -> Int
square x = x * x
";
    check(
        program,
        expect![[r#"
        error[postcondition]: the result of `area` may not satisfy `v >= 0`
         --> Example.hs:4:38
          |
        4 | area side limit = if side < 100 then square side else limit
          |                                      ^^^^^^^^^^^ needs `square side >= 0`
          |
         ::: Example.hs:2:5
          |
        2 | {-@ area :: side:Nat -> {limit:Int | limit > 3} -> Nat @-}
          |     ---- required by this signature
          |
          = note: not proved; no failing input among 200 tried
          = known: side >= 0
          = known: side < 100
    "#]],
    );
}

#[test]
fn an_argument() {
    let program = "\
{-@ at :: xs:[a] -> {i:Nat | i < len xs} -> a @-}
at :: [a] -> Int -> a
at (x : xs) i = if i == 0 then x else at xs (i - 1)

final :: [Int] -> Int
final items = if null items then 0 else at items (length items)
";
    check(
        program,
        expect![[r#"
            error[precondition]: this argument may not meet what `at` requires
             --> Example.hs:7:51
              |
            7 | final items = if null items then 0 else at items (length items)
              |                                                   ^^^^^^^^^^^^ needs `len items < len items`
              |
             ::: Example.hs:2:30
              |
            2 | {-@ at :: xs:[a] -> {i:Nat | i < len xs} -> a @-}
              |                              ---------- required here
              |
              = counterexample: `final [0]` evaluates `at [0] 1`, which breaks `i < len xs`
              = where: items = [0], xs = [0], i = 1, len xs = 1
            help: change the number by one: `length items - 1`
              |
            7 | final items = if null items then 0 else at items (length items - 1)
              |                                                                +++
        "#]],
    );
}

#[test]
fn a_parameter_that_a_pattern_hides_is_shown_as_the_pattern() {
    let program = "\
{-@ copy :: xs:[a] -> {v:[a] | len v == len xs} @-}
copy :: [a] -> [a]
copy [] = []
copy (_ : xs) = copy xs
";
    check(
        program,
        expect![[r#"
        error[postcondition]: the result of `copy` may not satisfy `len v == len xs`
         --> Example.hs:5:17
          |
        5 | copy (_ : xs) = copy xs
          |                 ^^^^^^^ needs `len (copy xs) == len (_ : xs)`
          |
         ::: Example.hs:2:32
          |
        2 | {-@ copy :: xs:[a] -> {v:[a] | len v == len xs} @-}
          |                                --------------- required here
          |
          = counterexample: `copy [0]` returns `[]`, which breaks `len v == len xs`
          = where: xs = [0], v = [], len v = 0, len xs = 1
    "#]],
    );
}

#[test]
fn a_claim_that_is_not_true() {
    let program = "\
{-@ always :: Int -> {v:Bool | v} @-}
always :: Int -> Bool
always n = n + 1 > 2 * n
";
    check(
        program,
        expect![[r#"
            error[postcondition]: the result of `always` may not be `True`
             --> Example.hs:4:12
              |
            4 | always n = n + 1 > 2 * n
              |            ^^^^^^^^^^^^^ needs `n + 1 > 2 * n`
              |
             ::: Example.hs:2:32
              |
            2 | {-@ always :: Int -> {v:Bool | v} @-}
              |                                - required here
              |
              = counterexample: `always 1` returns `False`, which breaks `v`
              = where: n = 1, v = False
        "#]],
    );
}

#[test]
fn crashes() {
    let program = "\
data Shape = Circle Int | Square Int

radius :: Shape -> Int
radius (Circle r) = r

side :: Shape -> Int
side shape = case shape of
  Square s -> s
  Circle _ -> error \"round\"

corner :: [Int] -> Int
corner xs = let (x : _) = reverse xs in x
";
    check(
        program,
        expect![[r#"
            error[totality]: `radius` has no equation for some inputs
             --> Example.hs:5:1
              |
            5 | radius (Circle r) = r
              | ^^^^^^
              |
              = not matched: `Square _`
              = counterexample: `radius (Square 0)` stops, since no case matches

            error[precondition]: this call of `error` must be unreachable, but may be reached
              --> Example.hs:10:21
               |
            10 |   Circle _ -> error "round"
               |                     ^^^^^^^
               |
               = counterexample: `side (Circle 0)` reaches `error "round"`
               = where: shape = Circle 0

            error[totality]: this pattern may not match
              --> Example.hs:13:18
               |
            13 | corner xs = let (x : _) = reverse xs in x
               |                  ^^^^^
               |
               = counterexample: `corner []` stops at a pattern that does not match
               = where: xs = []
            help: change the code to handle calls such as `corner []`
            help: if such calls are never meant, make `corner` require `len (reverse xs) > 0`
               |
            12 + {-@ corner :: {xs:[Int] | len (reverse xs) > 0} -> Int @-}
               |
        "#]],
    );
}

#[test]
fn calls_that_may_not_terminate() {
    let program = "\
{-@ collatz :: {n:Int | n > 0} -> Int @-}
collatz :: Int -> Int
collatz n
  | n == 1 = 0
  | even n = collatz (n `div` 2)
  | otherwise = collatz (3 * n + 1)

spin :: Bool -> Bool
spin b = spin (not b)
";
    check(
        program,
        expect![[r#"
        error[termination]: this call of `collatz` may not terminate, as its metric may not decrease; tried `[n]`
         --> Example.hs:7:26
          |
        7 |   | otherwise = collatz (3 * n + 1)
          |                          ^^^^^^^^^ needs `0 <= n && 3 * n + 1 < n`
          |
          = known: n > 0
          = known: n /= 1
          = known: not (even n)
          = may fail with: ...

        error[termination]: `spin` may not terminate: no argument is known to get smaller here
          --> Example.hs:10:10
           |
        10 | spin b = spin (not b)
           |          ^^^^^^^^^^^^
           |
           = may fail with: ...
    "#]],
    );
}

#[test]
fn an_instance_an_invariant_and_a_bound() {
    let program = "\
class Sized a where
  {-@ size :: a -> Nat @-}
  size :: a -> Int

instance Sized Bool where
  size _ = -1

data Stack = Stack [Int]
{-@ measure height @-}
height :: Stack -> Int
height (Stack xs) = length xs
{-@ using Stack as {v:Stack | height v > 0} @-}

none :: Stack
none = Stack []

{-@ convert :: forall <p :: Int -> Bool>. {Int<p> <: {v:Int | v > 0}} Int<p> -> Int<p> @-}
convert :: Int -> Int
convert n = n

zero :: Int
zero = convert 0
";
    check(
        program,
        expect![[r#"
            error[postcondition]: the result of `size` may not satisfy `v >= 0`
             --> Example.hs:7:12
              |
            7 |   size _ = -1
              |            ^^
              |
             ::: Example.hs:3:7
              |
            3 |   {-@ size :: a -> Nat @-}
              |       ---- required by this signature
              |
              = counterexample: `size False` returns `-1`, which breaks `v >= 0`
              = where: v = -1

            error[precondition]: this value may break the invariant `height v > 0`
              --> Example.hs:16:8
               |
            16 | none = Stack []
               |        ^^^^^^^^ needs `height (Stack []) > 0`
               |
              ::: Example.hs:13:31
               |
            13 | {-@ using Stack as {v:Stack | height v > 0} @-}
               |                               ------------ required here
               |
               = counterexample: `none` returns `Stack []`, which breaks `height v > 0`
               = where: v = Stack [], height v = 0

            error[precondition]: this call may not meet a bound of `convert`: `v > 0`
              --> Example.hs:23:8
               |
            23 | zero = convert 0
               |        ^^^^^^^^^
               |
              ::: Example.hs:18:63
               |
            18 | {-@ convert :: forall <p :: Int -> Bool>. {Int<p> <: {v:Int | v > 0}} Int<p> -> Int<p> @-}
               |                                                               ----- required here
               |
               = may fail with: ...
        "#]],
    );
}

#[test]
fn a_vacuous_precondition() {
    let program = "\
{-@ digit :: {n:Int | n > 9 && n < 0} -> {v:Int | v < 10} @-}
digit :: Int -> Int
digit n = n
";
    check(
        program,
        expect![[r#"
        warning[vacuous-precondition]: `digit` can never be called: no input satisfies `n > 9 && n < 0`
         --> Example.hs:2:5
          |
        2 | {-@ digit :: {n:Int | n > 9 && n < 0} -> {v:Int | v < 10} @-}
          |     ^^^^^
    "#]],
    );
}

#[test]
fn mistakes_in_code_and_in_annotations() {
    let program = "\
size :: Int
size = lenght \"abc\"

initial :: Char
initial = True

{-@ isZero :: Nat -> Nat @-}
isZero :: Int -> Bool
isZero n = n == 0

{-@ letters :: {v:String | v > 0} @-}
letters :: String
letters = \"abc\"

{-@ one :: {v:Int | v > } @-}
one :: Int
one = 1
";
    check(
        program,
        expect![[r#"
        error[unknown-name]: `lenght` is not in scope; did you mean `length`?
         --> Example.hs:3:8
          |
        3 | size = lenght "abc"
          |        ^^^^^^

        error[type-mismatch]: this has type `Bool`, but `Char` is expected
         --> Example.hs:6:11
          |
        6 | initial = True
          |           ^^^^

        error[signature-mismatch]: this refines `Int -> Int`, but the Haskell type of `isZero` is `Int -> Bool`
         --> Example.hs:8:15
          |
        8 | {-@ isZero :: Nat -> Nat @-}
          |               ^^^^^^^^^^

        error[sort-mismatch]: this is a number, but `[Char]` is not known to be a numeric type
          --> Example.hs:12:32
           |
        12 | {-@ letters :: {v:String | v > 0} @-}
           |                                ^

        error[annotation-syntax]: expected an expression, but found `}`
          --> Example.hs:16:25
           |
        16 | {-@ one :: {v:Int | v > } @-}
           |                         ^
    "#]],
    );
}
