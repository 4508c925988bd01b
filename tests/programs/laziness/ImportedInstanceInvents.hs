module ImportedInstanceInvents where

import ThrowingFunctor
w :: Box b -> Box b
w x = x
{-@ none :: Box {v:Int | false} @-}
none :: Box Int
none = w (Box [])
bad :: Int -> Int
bad n = case none of { Box (_:_) -> n `div` 0; _ -> 0 }
