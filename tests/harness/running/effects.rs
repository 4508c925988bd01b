//! Failures that are found by running actions.

use expect_test::expect;

use super::counterexamples::{assert_trials, diagnostics};
use crate::executable::text;

#[test]
fn an_action_runs_on_inputs_that_the_message_shows() {
    assert_trials(
        r#"module A where
import Control.Monad
import Data.IORef
import System.Environment
import System.Exit
import Text.Printf
import Text.Read (readMaybe)

report :: Int -> Int -> IO ()
report total count = when (count >= 0) $ print (total `div` count)

{-@ stored :: IO Nat @-}
stored :: IO Int
stored = newIORef 0 >>= \ref -> modifyIORef ref (subtract 1) >> readIORef ref

{-@ release :: IORef Nat -> IO () @-}
release :: IORef Int -> IO ()
release ref = readIORef ref >>= \n -> writeIORef ref (n - 1)

average :: IO ()
average = do
  count <- readLn
  xs <- replicateM count (fmap read getLine)
  printf "%d numbers, %.2f\n" count (1.5 :: Double)
  print (sum xs `div` count)

command :: IO ()
command = do
  args <- getArgs
  when (null args) exitFailure
  when (head args == "add") $ putStrLn (args !! 1)

firstLine :: IO String
firstLine = head . lines <$> readFile "notes.txt"

port :: IO Int
port = do
  setting <- lookupEnv "PORT"
  let Just number = setting >>= readMaybe
  return number

countdown :: Int -> IO Int
countdown start = go start
  where
    {-@ go :: n:Int -> IO Nat / [n] @-}
    go :: Int -> IO Int
    go n = if n > 0 then print n >> go (n - 1) else return n
"#,
        expect![[r#"
            `report 0 0` evaluates `div 0 0`, which breaks `0 /= 0`
            `stored` returns `-1`, which breaks `v >= 0`
            `release <mutable 0>` leaves `-1` in a mutable argument, which breaks `v >= 0`
            `average`, given the input `"0"`, evaluates `div 0 0`, which breaks `0 /= 0`
            `command`, given the arguments `["add"]`, evaluates `["add"] !! 1`, which breaks `1 < 1`
            `firstLine`, given `""` in the file `notes.txt`, evaluates `head []`, which breaks `len xs > 0`
            `port`, given no variable `PORT`, stops at a pattern that does not match
            `countdown (-1)` evaluates `go (-1)` and gets `-1`, which breaks `v >= 0`
        "#]],
    );
}

#[test]
fn cells_vectors_and_arrays_are_mutable() {
    assert_trials(
        r#"module A where
import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array.Unboxed
import Data.STRef
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as M

mean :: [Int] -> Int
mean xs = runST $ do
  count <- newSTRef 0
  forM_ xs $ \x -> when (x > 0) (modifySTRef' count (+ 1))
  div (sum xs) <$> readSTRef count

{-@ squares :: Nat -> U.Vector Int @-}
squares :: Int -> U.Vector Int
squares n = U.create $ do
  table <- M.new n
  forM_ [1 .. n] $ \i -> M.write table i (i * i)
  return table

swapEnds :: M.MVector s Int -> ST s ()
swapEnds cells = when (M.length cells > 1) $ M.swap cells 0 (M.length cells)

{-@ counts :: [Nat] -> UArray Int Int @-}
counts :: [Int] -> UArray Int Int
counts xs = runSTUArray $ do
  table <- newArray (0, 9) 0
  forM_ xs $ \x -> when (x <= 10) $ writeArray table x 1
  return table

corner :: UArray (Int, Int) Int -> Int
corner grid = grid ! (0, 0)

clear :: STUArray s Int Int -> ST s ()
clear table = getBounds table >>= \(_, high) -> writeArray table high 0
"#,
        expect![[r#"
            `mean []` evaluates `div 0 0`, which breaks `y /= 0`
            `squares 1` evaluates `M.write <mutable [0]> 1 1`, which breaks `1 < 1`
            `swapEnds <mutable [0, 0]>` evaluates `M.swap <mutable [0, 0]> 0 2`, which breaks `2 < 2`
            `counts [10]` evaluates `writeArray <mutable listArray (0, 9) [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]> 10 1`, which breaks `10 <= 9`
            `corner (listArray ((1, 0), (0, 0)) [])` evaluates `listArray ((1, 0), (0, 0)) [] ! (0, 0)`, which breaks `1 <= 0`
            `clear <mutable listArray (0, -1) []>` evaluates `writeArray <mutable listArray (0, -1) []> (-1) 0`, which breaks `0 <= -1`
        "#]],
    );
}

#[test]
fn a_failure_that_the_program_catches_confirms_nothing() {
    assert_trials(
        r#"{-# LANGUAGE ScopedTypeVariables #-}
module A where
import Control.Exception

data Refused = Refused Int deriving Show
instance Exception Refused

handled :: Int -> IO Int
handled n = throwIO (Refused n) `catch` \(Refused code) -> return (100 `div` code)

caught :: Int -> IO Int
caught n = evaluate (100 `div` n) `catch` \(_ :: ArithException) -> return 0

missed :: Int -> IO Int
missed n = evaluate (100 `div` n) `catch` \(_ :: IOException) -> return 0

escaped :: Int -> IO Int
escaped n = return (100 `div` n) `catch` \(_ :: SomeException) -> return 0

cleaned :: [Int] -> IO ()
cleaned xs = print (head xs) `finally` putStrLn "done"

unreached :: [Int] -> IO ()
unreached xs = ioError (userError "stop") `catch` (\(Refused _) -> print (head xs))
"#,
        expect![[r#"
            `handled 0` evaluates `div 100 0`, which breaks `0 /= 0`
            caught: no input fails
            `missed 0` evaluates `div 100 0`, which breaks `0 /= 0`
            `escaped 0` evaluates `div 100 0`, which breaks `0 /= 0`
            `cleaned []` evaluates `head []`, which breaks `0 > 0`
            unreached: not confirmed
        "#]],
    );
}

#[test]
fn transformers_run_as_lazily_as_the_real_ones() {
    assert_trials(
        r#"{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
module A where
import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer

newtype App a = App {runApp :: ReaderT Int (ExceptT String IO) a}
  deriving (Functor, Applicative, Monad, MonadReader Int, MonadIO)

share :: Int -> App ()
share total = ask >>= \parts -> liftIO (print (total `div` parts))

pop :: (MonadState [Int] m, MonadError String m) => m Int
pop = gets head

logged :: [Int] -> Writer [Int] ()
logged xs = forM_ xs $ \x -> tell [10 `mod` x]

skipped :: Int -> Int
skipped n = evalState (when (1 `div` n > 0) (put n) >> return 5) 0
"#,
        expect![[r#"
            `runExceptT (runReaderT (runApp (share 0)) 0)` evaluates `div 0 0`, which breaks `0 /= 0`
            `runStateT (runExceptT pop) []` evaluates `head []`, which breaks `len xs > 0`
            `logged [0]` evaluates `mod 10 0`, which breaks `0 /= 0`
            skipped: no input fails
        "#]],
    );
}

#[test]
fn a_helper_gets_its_arguments_from_main() {
    assert_trials(
        r#"module A (main) where
split :: Int -> IO ()
split total = do
  parts <- readLn
  print (total `div` parts)
ratio :: Int -> Int -> Int
ratio a b = a `mod` b
main :: IO ()
main = do
  [a, b] <- map read . words <$> getLine
  print (ratio a b)
  split 10
"#,
        expect![[r#"
            `split 10`, given the input `"0"`, evaluates `div 10 0`, which breaks `0 /= 0`; `main`, given the input `"0 1\n0"`, makes this call
            `ratio 0 0` evaluates `mod 0 0`, which breaks `0 /= 0`; `main`, given the input `"0 0"`, makes this call
        "#]],
    );
}

#[test]
fn a_mutable_argument_is_written_as_the_code_that_makes_it() {
    let errors = diagnostics(
        "module A where
import Data.IORef
share :: IORef Int -> IO Int
share parts = readIORef parts >>= \\n -> return (100 `div` n)
",
    );
    let argument = text(&errors[0]["counterexample"]["arguments"][0]);
    assert_eq!(argument, "System.IO.Unsafe.unsafePerformIO (Data.IORef.newIORef 0)");
}

/// Under GHC, only `boxed` and `copied` reach their calls of `error`.
#[test]
fn what_ghc_does_otherwise_is_not_confirmed() {
    let errors = diagnostics(
        r#"{-# LANGUAGE ScopedTypeVariables #-}
module A where
import Control.Exception
import Control.Monad
import Data.Array.IO
import Data.Array.Unboxed
import Numeric.Natural
import System.Exit
import Text.Read (readMaybe)

natural, status, asserted, unboxed, boxed, written, gap, message, locked, copied, device :: IO ()
natural = forM_ (readMaybe "-1" :: Maybe Natural) (\_ -> error "natural")
status = exitWith (ExitFailure 0) `catch` \(_ :: ExitCode) -> error "status"
asserted = assert False (return ()) `catch` \(ErrorCall _) -> error "asserted"
unboxed = evaluate (listArray (0, 1) [1, throw Overflow] :: UArray Int Int) >> error "unboxed"
boxed = evaluate (listArray (0, 1) [1, throw Overflow] :: Array Int Int) >> error "boxed"
written = do
  cells <- newArray (0, 1) 0 :: IO (IOUArray Int Int)
  writeArray cells 0 (throw Overflow)
  error "written"
gap = evaluate ((listArray (0, 1) [1] :: Array Int Int) ! 1) >> error "gap"
message = (do { [] <- return "x"; return () }) `catch` \(problem :: IOException) ->
  when (notElem ':' (show problem)) (error "message")
locked = readFile "in.txt" >>= writeFile "./in.txt" >> error "locked"
copied = readFile "in.txt" >>= writeFile "out.txt" >> error "copied"
device = readFile "/dev/null" >>= \contents -> unless (null contents) (error "device")
"#,
    );
    let confirmed = errors.iter().filter(|error| error["counterexample"]["status"] == "confirmed");
    let functions = confirmed.map(|error| text(&error["function"]));
    assert_eq!(Vec::from_iter(functions), ["boxed", "copied"]);
}
