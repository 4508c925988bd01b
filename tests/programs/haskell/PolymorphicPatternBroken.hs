{-# LANGUAGE NoMonomorphismRestriction, ParallelListComp #-}

-- | GHC keeps these variables polymorphic, unless their types are written.
module PolymorphicPatternBroken where

import Data.Word (Word8)

{-@ overloaded :: {v:Bool | v} @-}
overloaded :: Bool
overloaded = x == 44 && const True (x :: Word8)
  where (x, _) = (200 + 100, ())
--       ^ warning[unsupported]: without the monomorphism restriction

{-@ twice :: {v:Bool | v} @-}
twice :: Bool
twice = g 200 + 100 == 44 && const True (g (1 :: Word8))
  where (g, _) = (id, ())
--       ^ warning[unsupported]: `g` is polymorphic and bound by a pattern

{-@ wrapped :: {v:Bool | v} @-}
wrapped :: Bool
wrapped = g 200 + 100 == 44 && const True (g (1 :: Word8))
  where
    (same, _) = (id, ())
--   ^^^^ warning[unsupported]: `same` is polymorphic and bound by a pattern
    g z = same z

{-@ parallel :: [{v:Bool | v}] @-}
parallel :: [Bool]
parallel = [x == 44 && const True (x :: Word8) | let {x = 44 + 256} | _ <- "a"]
--         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning[unsupported]: `let`s without a monomorphic signature in a parallel or transformed comprehension are not
