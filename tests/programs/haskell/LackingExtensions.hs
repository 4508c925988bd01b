{-# LANGUAGE NegativeLiterals, RecursiveDo #-}
module LackingExtensions where

{-@ remainder :: {v:Int | v < 0} @-}
remainder :: Int
remainder = -1 `mod` 3
--             ^ warning[unsupported]

ones :: IO [Int]
ones = mdo { xs <- pure (1 : xs); pure xs }
--              ^^ warning[unsupported]
