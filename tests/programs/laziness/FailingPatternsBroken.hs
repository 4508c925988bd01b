-- | A pattern that fails in `ST` proves nothing while it is not forced.
module FailingPatternsBroken where

import Control.Monad.ST
import Data.STRef

pop :: STRef s [a] -> ST s a
pop stack = do
  x : rest <- readSTRef stack
  writeSTRef stack rest
  return x

firstCell :: [Int] -> ST s (STRef s Int)
firstCell numbers = do
  cell : _ <- mapM newSTRef numbers
  return cell

{-@ magnitude :: Int -> Nat @-}
magnitude :: Int -> Int
magnitude n = let unused = runST (newSTRef [] >>= pop) :: Int in n
-- error[postcondition]
