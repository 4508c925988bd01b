{-@ LIQUID "--machine-numbers" @-}
module RemainderRounds where

import Data.Fixed (mod')

-- The remainder of -1e-20 rounds to 360.
{-@ bearing :: {degrees:Double | 0 - 720 < degrees && degrees < 720} -> {v:Double | v < 360} @-}
bearing :: Double -> Double
bearing degrees = degrees `mod'` 360
--                ^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `bearing` may not satisfy `v < 360`
