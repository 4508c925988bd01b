{-# LANGUAGE EmptyCase #-}

-- | `Token` has a constructor, which the empty `case` misses.
module NoConstructorsBroken where

data Token = Token

{-@ absurd :: Token -> Nat @-}
absurd :: Token -> Int
absurd token = case token of {}
--             ^^^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case
