module Ignore where

{-@ ignore first @-}
first :: [a] -> a
first xs = head xs
