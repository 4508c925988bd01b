-- | A binder that would crash proves nothing, although it is never forced.
module LazinessBroken where

{-@ constant :: Nat @-}
constant :: Int
constant = const (-1) (error "unused")
--                           ^^^^^^^^ error[precondition]
