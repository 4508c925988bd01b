{-# LANGUAGE MagicHash #-}

-- | Unsigned integers of a fixed width.
module GHC.Word (Word (W#), Word8, Word16, Word32, Word64) where

import Data.Word
import GHC.Prim
