module Aliases where

{-@ predicate Shorter Xs Ys = len Xs < len Ys @-}
{-@ type Rest a Xs = {v:[a] | Shorter v Xs} @-}

{-@ rest :: xs:{[a] | len xs > 0} -> Rest a xs @-}
rest :: [a] -> [a]
rest (x : xs) = xs
