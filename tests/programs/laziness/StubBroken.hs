-- | With some code of its own, `positive` is no stub, and its result is believed only once it is forced.
module StubBroken where

{-@ positive :: n:Int -> {v:Int | v = n && n > 0} @-}
positive :: Int -> Int
positive n = if n > 0 then n else undefined

share :: Int -> Int
share n = let unused = positive n in 100 `div` n
--                                             ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
