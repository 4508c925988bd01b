-- | The `throw` is not reached by `report 1 0`, which divides by zero.
module ThrowWhenBroken where
import Control.Exception
import Control.Monad

report :: Int -> Int -> IO Int
report total heads = do
  when (total < 0) (throw Underflow)
  return $! total `div` heads
--                      ^^^^^ error[precondition]: heads /= 0
