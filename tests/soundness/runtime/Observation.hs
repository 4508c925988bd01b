{-# LANGUAGE ScopedTypeVariables #-}

-- | Evaluates the start of the text that each call of a probe gives.
module Observation (answer) where

import Control.Exception
import Data.Array
import Data.IORef
import System.Mem

-- | A line of the file holds a probe's number, how many characters are wanted, and its arguments.
-- An answer is how the text ends, and then the codes of its characters.
answer :: FilePath -> [[Int] -> String] -> IO ()
answer path probes = readFile path >>= mapM_ (one . map number . words) . lines
  where
    table = listArray (0, length probes - 1) probes
    number = foldl (\total digit -> 10 * total + fromEnum digit - fromEnum '0') 0
    one (probe : wanted : choices) = observe wanted ((table ! probe) choices) >>= putStrLn . unwords

observe :: Int -> String -> IO [String]
observe wanted text = do
  seen <- newIORef []
  let walk 0 _ = return "more"
      walk _ [] = return "complete"
      walk n (c : rest) = evaluate c >> modifyIORef seen (c :) >> walk (n - 1 :: Int) rest
  setAllocationCounter 20000000
  ending <- ((enableAllocationLimit >> walk wanted text) `finally` disableAllocationLimit) `catches`
    [ Handler (\(_ :: TypeError) -> return "unusable")
    , Handler (\AllocationLimitExceeded -> return "unusable")
    , Handler (\(_ :: SomeException) -> return "crashed")
    ]
  (ending :) . map (show . fromEnum) . reverse <$> readIORef seen
