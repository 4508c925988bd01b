-- Each of these evaluates the value, so what follows may rely on its type.
module NotForced where

import Control.Exception
import Data.List

{-@ positive :: n:Int -> {v:Int | n > 0} @-}
positive :: Int -> Int
positive n = if n > 0 then n else throw Overflow

{-@ digits :: n:Int -> {v:String | n > 0} @-}
digits :: Int -> String
digits n = if n > 0 then show n else throw Overflow

byMultiple, byFactor, bySearch, byLiteral :: Int -> Int
byMultiple n = lcm 0 (positive n) `seq` 10 `div` n
byFactor n = (0 * positive n) `seq` 10 `div` n
bySearch n = if digits n `isInfixOf` "123" then 10 `div` n else 0
byLiteral n = case digits n of { "1" -> 10 `div` n; _ -> 0 }

class Scored a where
  score :: a -> Int -> Int

instance Scored [a] where
  score _ bonus = bonus

byInstance :: [a] -> Int -> Int
byInstance xs n = score xs (positive n) `seq` 10 `div` n
