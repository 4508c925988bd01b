module ErrorsStayInside where

unfinished :: Int
unfinished = (1 +
--              ^ error[syntax]

mistyped :: Int
mistyped = True
--         ^^^^ error[type-mismatch]

{-@ wrong :: Nat @-}
wrong :: Int
wrong = -1
--      ^^ error[postcondition]
