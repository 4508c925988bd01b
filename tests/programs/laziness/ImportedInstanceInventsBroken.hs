-- | The imported `fmap` fills the box with an exception.
module ImportedInstanceInventsBroken where

import ThrowingFunctor
w :: Box b -> Box b
w x = fmap id x
{-@ none :: Box {v:Int | false} @-}
none :: Box Int
none = w (Box [])
--     ^^^^^^^^^^ error[postcondition]: `none` promises `false`, so this must be unreachable, but may be reached
bad :: Int -> Int
bad n = case none of { Box (_:_) -> n `div` 0; _ -> 0 }
