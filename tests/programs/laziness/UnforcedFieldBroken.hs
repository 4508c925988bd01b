-- | `seq` forces the constructor and not its field, so the division is reached.
module UnforcedFieldBroken where

import Control.Exception (ArithException (..), throw)

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

share :: Int -> Int
share n = Never (throw Overflow) `seq` 100 `div` n
--               ^^^^^^^^^^^^^^ error[precondition]
--                                               ^ error[precondition]
