-- | Evaluation sees the calls in refinements that are inferred for a monad's operations.
{-@ LIQUID "--ple" @-}
module InferredCallsBroken where

import Vocabulary

{-@ leaves :: [Maybe Int] -> Maybe [(Int, {t:Term | isName t})] @-}
leaves :: [Maybe Int] -> Maybe [(Int, Term)]
leaves [] = Just []
leaves (first : rest) = do
  x <- first
  others <- leaves rest
  return ((x, Call (Name x) (Name x)) : others)
--        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
