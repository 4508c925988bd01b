{-@ LIQUID --no-termination @-}
module UnquotedOption where

spin :: Bool -> Bool
spin b = spin b
