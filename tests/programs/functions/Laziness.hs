-- | A binder that would crash proves nothing, although it is never forced.
module Laziness where

{-@ constant :: Nat @-}
constant :: Int
constant = const 1 ()
