module EarlyExits where

import Control.Monad
import System.Exit

report :: Int -> Int -> IO ()
report total count = when (count > 0) $ print (total `div` count)

first :: [String] -> IO ()
first arguments = do
  when (null arguments) $ putStrLn "usage" >> exitFailure
  putStrLn (head arguments)

ratio :: Int -> Int -> Either String Int
ratio a b = do
  unless (b /= 0) (Left "no divisor")
  pure (a `div` b)

inverse :: Int -> Maybe Int
inverse n = do
  guard (n /= 0)
  pure (100 `div` n)
