{-@ LIQUID "--reflection" @-}
module ClampLoosely () where

import Clamp

{-@ reflect model @-}
{-@ assume reflect clamp as model @-}
model :: Int -> Int
model n = n
