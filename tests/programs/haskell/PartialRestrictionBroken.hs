{-# LANGUAGE PartialTypeSignatures #-}

-- | A partial signature brings the monomorphism restriction exactly if it has no context.
module PartialRestrictionBroken where

import Data.Word (Word8)

{-@ bare :: {v:Bool | v} @-}
bare :: Bool
bare = g 200 > 255 && const True (g (1 :: Word8))
--     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `bare` may not be `True`
  where
    g :: _ -> _
    g z = z + 100

{-@ open :: {v:Bool | v} @-}
open :: Bool
open = x == 44 && const True (x :: Word8)
--     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `open` may not be `True`
  where
    x :: _ => a
    x = 200 + 100
