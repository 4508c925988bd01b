-- | `scanl` gives its first element without looking at the list.
module LazyLibraryFunctionBroken where

import Control.Exception
probe :: Int
probe = case scanl (+) 0 (throw Overflow :: [Int]) of { (_:_) -> 1 `div` 0; [] -> 0 }
--                                                                       ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
