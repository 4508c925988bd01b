{-# LANGUAGE PatternSynonyms #-}
module SynonymType where

import Data.Word
pattern Zero :: Word8
pattern Zero = 0
probe = case 254 + 1 of { Zero -> error "wrapped"; _ -> 1 }
probe :: Int
