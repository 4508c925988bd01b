-- | None of these ends the block when it should.
module EarlyExitsBroken where

import Control.Monad
import System.Exit

report :: Int -> Int -> IO ()
report total count = when (count >= 0) $ print (total `div` count)
--                                                          ^^^^^ error[precondition]: this argument may not meet what `div` requires: `count /= 0`

first :: [String] -> IO ()
first arguments = do
  when (null arguments) $ putStrLn "usage" >> return ()
  putStrLn (head arguments)
--               ^^^^^^^^^ error[precondition]: this argument may not meet what `head` requires: `len arguments > 0`

ratio :: Int -> Int -> Either String Int
ratio a b = do
  unless (b == 0) (Left "no divisor")
  pure (a `div` b)
--              ^ error[precondition]: this argument may not meet what `div` requires: `b /= 0`

inverse :: Int -> Maybe Int
inverse n = do
  guard (n /= 1)
  pure (100 `div` n)
--                ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
