-- | The `do` block calls a `>>=` that fills the box with an exception.
module BindInventsBroken where

import Control.Exception
data Box a = Box [a]
instance Functor Box where
  fmap f (Box xs) = Box (map f xs)
instance Applicative Box where
  pure x = Box [x]
  Box fs <*> Box xs = Box (fs <*> xs)
instance Monad Box where
  _ >>= _ = Box [throw Overflow]
w :: Box b -> Box b
w b = do { x <- b; Box [x] }
{-@ none :: Box {v:Int | false} @-}
none :: Box Int
none = w (Box [])
--     ^^^^^^^^^^ error[postcondition]: `none` promises `false`, so this must be unreachable, but may be reached
bad :: Int -> Int
bad n = case none of { Box (_:_) -> n `div` 0; _ -> 0 }
