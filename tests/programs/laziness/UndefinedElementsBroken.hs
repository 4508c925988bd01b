-- | The array has elements, although the list has none.
module UndefinedElementsBroken where

import Data.Array
probe :: Int
probe = case elems (listArray (0, 1 :: Int) ([] :: [Int])) of { [] -> 0; (x:_) -> 1 `div` 0 }
--                                                                                        ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
