{-# LANGUAGE PartialTypeSignatures #-}

-- | A partial signature brings the monomorphism restriction exactly if it has no context.
module PartialRestriction where

import Data.Word (Word8)

{-@ bare :: {v:Bool | v} @-}
bare :: Bool
bare = g 200 == 44 && const True (g (1 :: Word8))
  where
    g :: _ -> _
    g z = z + 100

{-@ open :: {v:Bool | v} @-}
open :: Bool
open = x > 255 && const True (x :: Word8)
  where
    x :: _ => a
    x = 200 + 100
