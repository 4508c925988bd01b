{-@ LIQUID "--no-totality" @-}
module Pragmas where

unwrap :: Maybe a -> a
unwrap (Just x) = x
