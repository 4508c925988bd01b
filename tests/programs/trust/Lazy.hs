module Lazy where

{-@ lazy from @-}
from :: Int -> [Int]
from n = n : from (n + 1)
