-- | The rest of a stream is no smaller than the whole.
module MeasureOfStreamBroken where

data Stream = Cons Int Stream

{-@ measure depth :: Stream -> Nat
--          ^^^^^ error[termination]: `depth` may not terminate: no argument is known to get smaller here
      depth (Cons x rest) = 1 + depth rest
  @-}
