{-@ LIQUID --no-totality @-}
module UnquotedOptionBroken where

spin :: Bool -> Bool
spin b = spin b
--       ^^^^^^ error[termination]
