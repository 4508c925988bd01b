{-@ LIQUID "--reflection" @-}
module ClampExactly () where

import Clamp

{-@ reflect model @-}
{-@ assume reflect clamp as model @-}
model :: Int -> Int
model n = if n < 0 then 0 else n
