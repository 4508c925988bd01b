module EnumOfChar where

import Data.Char (ord)

next :: Char -> Char
next c = if ord c < 1114111 then succ c else c

previous :: Char -> Char
previous c = if ord c > 0 then pred c else c

{-@ letter :: {n:Nat | n < 26} -> Char @-}
letter :: Int -> Char
letter n = toEnum (97 + n)
