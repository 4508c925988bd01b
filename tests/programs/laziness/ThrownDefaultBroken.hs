-- | The default that throws says nothing of the number in the `Just`.
module ThrownDefaultBroken where
import Control.Exception
import Data.Maybe

share :: Int -> Maybe Int -> Int
share total heads = total `div` fromMaybe (throw Overflow) heads
--                              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]
