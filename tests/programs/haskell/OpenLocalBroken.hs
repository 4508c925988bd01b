{-# LANGUAGE MonoLocalBinds, ScopedTypeVariables #-}

-- | A local that uses something of an open type is not generalised, so all its uses have one type.
module OpenLocalBroken where

import Data.Word (Word8)

top = 1

{-@ global :: {v:Bool | v} @-}
global :: Bool
global = g 200 > 255 && const True (g (1 :: Word8))
--       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `global` may not be `True`
  where g z = const (z + 100) top

{-@ restricted :: {v:Bool | v} @-}
restricted :: Bool
restricted = g 200 > 255 && const True (g (1 :: Word8))
--           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `restricted` may not be `True`
  where
    k = 1
    g z = const (z + 100) k

{-@ scoped :: a -> {v:Bool | v} @-}
scoped :: forall a. a -> Bool
scoped _ = g 200 > 255 && const True (g (1 :: Word8))
--         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `scoped` may not be `True`
  where g z = const (z + 100) ([] :: [a])

{-@ closed :: {v:Bool | v} @-}
closed :: Bool
closed = g 200 == 44 && const True (g (1 :: Word8))
--       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `closed` may not be `True`
  where
    k = ()
    g z = const (z + 100) k
