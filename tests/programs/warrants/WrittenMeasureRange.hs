module WrittenMeasureRange where

data Tower = Ground | Storey Tower

{-@ measure height :: Tower -> {v:Int | v > 0}
      height Ground = 1
      height (Storey t) = 1 + height t
  @-}

{-@ floors :: t:Tower -> {v:Int | v <= height t && v > 0} @-}
floors :: Tower -> Int
floors Ground = 1
floors (Storey _) = 1
