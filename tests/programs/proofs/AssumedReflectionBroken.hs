{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module AssumedReflectionBroken where

import Data.Char (isDigit)

{-@ reflect isDecimal @-}
isDecimal :: Char -> Bool
isDecimal c = '0' <= c && c <= '9'

{-@ assume reflect isDigit as isDecimal @-}

{-@ seven :: {isDigit 'x'} @-}
seven :: ()
seven = ()
--      ^^ error[postcondition]
