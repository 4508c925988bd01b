module Preconditions where

{-@ second :: {xs:[a] | len xs > 1} -> a @-}
second :: [a] -> a
second (_ : x : _) = x
