-- | The equation for `Ground` is outside the range of the measure.
module WrittenMeasureRangeBroken where

data Tower = Ground | Storey Tower

{-@ measure height :: Tower -> {v:Int | v > 0}
--          ^^^^^^ error[postcondition]: v > 0
      height Ground = 0
      height (Storey t) = 1 + height t
  @-}

{-@ floors :: t:Tower -> {v:Int | v <= height t && v > 0} @-}
floors :: Tower -> Int
floors Ground = 0
floors (Storey _) = 1
