-- | Each function steps outside the range of `Char`.
module EnumOfCharBroken where

import Data.Char (ord)

next :: Char -> Char
next c = if ord c <= 1114111 then succ c else c
--                                     ^ error[precondition]: ord c < 1114111

previous :: Char -> Char
previous c = if ord c >= 0 then pred c else c
--                                   ^ error[precondition]: ord c > 0

{-@ letter :: {n:Int | n < 26} -> Char @-}
letter :: Int -> Char
letter n = toEnum (97 + n)
--                 ^^^^^^ error[precondition]: 0 <= code
