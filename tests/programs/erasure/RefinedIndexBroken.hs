{-# LANGUAGE GADTs #-}

-- | The match on `Number` would let any `Int` out as a `Nat`.
module RefinedIndexBroken where

{-@ data Tag a where
      Flag :: Tag Bool
    | Number :: Tag Nat
  @-}
data Tag a where
  Flag :: Tag Bool
  Number :: Tag Int

keep :: Tag a -> a -> a
keep Flag x = x
-- warning[unsupported]: a match on `Number` would lose a refinement of its type
keep Number _ = -1

{-@ one :: Nat @-}
one :: Int
one = keep Number 1
