module BareComments where

{-@
//
// A comment mark may end its line.
//
one :: Pos
@-}
one :: Int
one = 1
