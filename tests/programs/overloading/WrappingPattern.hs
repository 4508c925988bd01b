module WrappingPattern where

import Data.Word
{-@ inline big @-}
big :: (Eq a, Num a) => a -> Bool
big 25 = True
big _ = False
probe = if big (0 :: Word8) then error "reached" else 'a'
