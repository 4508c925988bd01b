//! The evaluator gives what GHC gives. A false assumption makes `audit` show each value.

use crate::executable::{Folder, list, text};

const PRELUDE: &str = "\
{-# LANGUAGE BangPatterns, DeriveFoldable, DeriveFunctor, ExistentialQuantification #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, RankNTypes, ViewPatterns #-}
module A where
import Control.Monad.State
import Data.Array
import Data.Int
import Data.List
import qualified Data.Map as Map
import Data.Ratio
import Data.Word
import Numeric.Natural
import Text.Printf

data Record = Record {count :: Int, label :: Maybe Char} deriving Show
infixr 5 :+
data Chain = End | Int :+ Chain deriving (Eq, Ord, Show)
data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded, Ix)
data Nested a = Nested [Maybe a] Char a deriving (Show, Functor, Foldable)
data Tight = Tight !Int
newtype Loose = Loose Int deriving (Show, Num)
data Shown = forall a. Show a => Shown a
newtype Parity = Parity Int
instance Eq Parity where Parity a == Parity b = even a == even b
data Holder = Holder Parity deriving Eq
both :: (forall a. [a] -> [a]) -> (String, [Bool])
both f = (f \"ab\", f [True, False])
";

/// What `show` gives for each expression, or else why it was not run.
#[track_caller]
fn assert_shown(cases: &[(&str, &str)]) {
    let define = |(index, (expression, _)): (usize, &(&str, &str))| {
        format!(
            "{{-@ assume t{index} :: {{v:String | false}} @-}}\nt{index} :: String\nt{index} = show ({expression})\n"
        )
    };
    let program = PRELUDE.to_owned() + &cases.iter().enumerate().map(define).collect::<String>();
    let outcome = Folder::with(&[("A.hs", &program)]).run(&["audit", "--format", "json"]);
    assert_eq!(outcome.stderr, "");
    let report = outcome.json();
    let entries: Vec<_> =
        list(&report["trusted"]).iter().filter(|entry| entry["kind"] == "assume").collect();
    assert_eq!(entries.len(), cases.len());
    for (entry, (expression, expected)) in entries.into_iter().zip(cases) {
        let found = match entry["counterexample"]["message"].as_str() {
            Some(message) => serde_json::from_str(message.split('`').nth(3).unwrap()).unwrap(),
            None => text(&entry["reason"]).to_owned(),
        };
        assert_eq!(found, *expected, "{expression}");
    }
}

#[test]
fn numbers_round_and_wrap_as_in_haskell() {
    assert_shown(&[
        ("(-7) `divMod` (2 :: Int)", "(-4,1)"),
        ("7 `quotRem` (-2 :: Int)", "(-3,1)"),
        ("2 ^ 70 :: Integer", "1180591620717411303424"),
        ("(200 + 100 :: Word8, fromIntegral (200 :: Int) :: Int8)", "(44,-56)"),
        ("map round [0.5, 1.5, -2.5 :: Double] :: [Int]", "[0,2,-2]"),
        ("(0.1 + 0.2 == (0.3 :: Double), 0.1 + 0.2 == (0.3 :: Float))", "(False,True)"),
        ("3 % 4 + 1 % (6 :: Int)", "11 % 12"),
    ]);
}

#[test]
fn enumerations_end_and_round_as_in_ghc() {
    assert_shown(&[
        ("[3, 2 ..] :: [Natural]", "[3,2,1,0]"),
        ("length [maxBound - 1 :: Int ..]", "2"),
        ("[0.1, 2.5 .. 8] :: [Double]", "[0.1,2.5,4.8999999999999995,7.299999999999999]"),
        ("0.1 ^ 32 :: Double", "1.0000000000000035e-32"),
    ]);
}

#[test]
fn numbers_are_read_and_formatted() {
    assert_shown(&[
        ("read \" [1, -2]\" :: [Int]", "[1,-2]"),
        ("reads \"(2.5) x\" :: [(Double, String)]", "[(2.5,\" x\")]"),
        (
            "printf \"%3d%% %-3s|%.2f\" (7 :: Int) \"a\" (0.996 :: Double) :: String",
            "\"  7% a  |1.00\"",
        ),
        ("read \"0x1F\" :: Int", "it uses an operation that only GHC can run"),
    ]);
}

#[test]
fn evaluation_is_lazy_and_shared() {
    let stops = "it stops with an error before it has a result";
    assert_shown(&[
        (
            "let fibs = 0 : 1 : zipWith (+) fibs (tail fibs) in fibs !! 60 :: Integer",
            "1548008755920",
        ),
        ("let (a, b) = (1 : b, 2 : a) in take 3 (a :: [Int])", "[1,2,1]"),
        ("head (fst (partition even (2 : error \"\"))) :: Int", "2"),
        ("case error \"\" of ~(_, _) -> 'k'", "'k'"),
        ("case error \"\" of Loose _ -> 'k'", "'k'"),
        ("case Tight (error \"\") of Tight _ -> 'k'", stops),
        ("let !x = error \"\" :: Int in 'k'", stops),
    ]);
}

#[test]
fn instances_are_found_by_type() {
    assert_shown(&[
        ("runState (mapM (\\x -> state (\\s -> (x + s, s * 2))) [1, 2]) (1 :: Int)", "([2,4],4)"),
        ("[length (show x) | Shown x <- [Shown True, Shown 'a']]", "[4,3]"),
        ("both reverse", "(\"ba\",[False,True])"),
        ("Holder (Parity 1) == Holder (Parity 3)", "True"),
        ("Map.fromListWith (++) [(2 :: Int, \"a\"), (2, \"b\")]", "fromList [(2,\"ba\")]"),
        ("let f (sort -> x : _) | even x = x; f _ = 0 in map f [[3, 2], [1 :: Int]]", "[2,0]"),
    ]);
}

#[test]
fn derived_instances_follow_the_report() {
    assert_shown(&[
        ("Just (Record 1 Nothing) {count = -1}", "Just (Record {count = -1, label = Nothing})"),
        ("(1 :+ 2 :+ End, compare (1 :+ End) End)", "(1 :+ (2 :+ End),GT)"),
        ("([minBound ..] :: [Colour], pred Blue)", "([Red,Green,Blue],Green)"),
        ("fmap not (Nested [Just True] 'a' False)", "Nested [Just False] 'a' True"),
        ("foldr (:) \"\" (Nested [Just 'a', Nothing, Just 'b'] 'x' 'c')", "\"abc\""),
        ("(range (Green, Blue), listArray (Red, Blue) \"rgb\" ! Blue)", "([Green,Blue],'b')"),
        (
            "elems (accumArray (+) 0 ((0, 1), (1, 2)) [((1, 1), 5), ((1, 1), 2)] :: Array (Int, Int) Int)",
            "[0,0,7,0]",
        ),
        ("Loose 3 + 4", "Loose 7"),
    ]);
}

#[test]
fn what_cannot_be_run_faithfully_is_not_run() {
    assert_shown(&[
        ("maxBound + (1 :: Int)", "a number grows too large"),
        ("2 ^ 200 :: Integer", "a number grows too large"),
        ("1 / 0 > (1 :: Double)", "it computes an infinity or a NaN"),
        ("sin 1 > (0 :: Double)", "it uses an operation that only GHC can run"),
        ("length [1 :: Int ..]", "it runs for too long"),
        ("let x = x + 1 in x :: Int", "it runs for too long"),
        ("let f :: Show a => a -> Int; f x = f (x, x) in f ()", "it runs for too long"),
        ("undefined :: Int", "it reaches `undefined`, or throws an exception"),
    ]);
}
