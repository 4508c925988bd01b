module ClientBroken where

import Stack (Stack (Push))
import qualified Stack as S

{-@ replace :: Int -> s:Stack -> {v:Stack | S.depth v = S.depth s} @-}
replace :: Int -> Stack -> Stack
replace top stack = Push top (S.pop stack)
--                                  ^^^^^ error[precondition]
