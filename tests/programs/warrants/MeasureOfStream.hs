module MeasureOfStream where

data Stream = Cons Int Stream

{-@ measure depth :: Stream -> Nat
      depth (Cons x rest) = 1
  @-}
