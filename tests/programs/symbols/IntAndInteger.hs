{-@ LIQUID "--reflection" @-}
module IntAndInteger where

class Wire a where
  bytes :: a -> Int

instance Wire Int where
  bytes _ = 8

instance Wire Integer where
  bytes _ = 16

{-@ reflect framed @-}
framed :: Wire a => a -> Int
framed x = 1 + bytes x

{-@ difference :: Int -> {v:Int | v = 0} @-}
difference :: Int -> Int
difference n = framed n - framed (fromInteger (toInteger n) :: Int)
