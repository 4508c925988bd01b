-- | The synonym makes the sum a byte.
{-# LANGUAGE PatternSynonyms #-}
module SynonymTypeBroken where

import Data.Word
pattern Zero :: Word8
pattern Zero = 0
probe = case 255 + 1 of { Zero -> error "wrapped"; _ -> 1 }
--                                      ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
probe :: Int
