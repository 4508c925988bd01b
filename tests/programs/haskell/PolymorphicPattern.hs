{-# LANGUAGE NoMonomorphismRestriction, ParallelListComp #-}

-- | GHC keeps these variables polymorphic, unless their types are written.
module PolymorphicPattern where

import Data.Word (Word8)

{-@ overloaded :: {v:Bool | v} @-}
overloaded :: Bool
overloaded = x == 44 && const True (x :: Word8)
  where (x, _) = (200 + 100 :: Word8, ())

{-@ twice :: {v:Bool | v} @-}
twice :: Bool
twice = g 200 + 100 == 44 && const True (g (1 :: Word8))
  where (g, _) = (id :: Word8 -> Word8, ())

{-@ wrapped :: {v:Bool | v} @-}
wrapped :: Bool
wrapped = g 200 + 100 == 44 && const True (g (1 :: Word8))
  where
    (same, _) = (id :: Word8 -> Word8, ())
    g z = same z

{-@ parallel :: [{v:Bool | v}] @-}
parallel :: [Bool]
parallel = [x == 44 && const True (x :: Word8) | let {x :: Word8; x = 44} | _ <- "a"]
