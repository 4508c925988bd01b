module PreconditionsBroken where

{-@ second :: {xs:[a] | len xs > 0} -> a @-}
second :: [a] -> a
second (_ : x : _) = x
-- error[totality]
