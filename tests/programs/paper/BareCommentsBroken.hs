module BareCommentsBroken where

{-@
//
// A comment mark may end its line.
//
one :: Pos
@-}
one :: Int
one = 0
--    ^ error[postcondition]
