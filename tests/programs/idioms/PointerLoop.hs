-- A loop's invariant may compare a length with a measure that has no equations.
module PointerLoop (fill) where

import Foreign

fill :: [Bool] -> IO ()
fill flags = allocaBytes (length flags) $ \start -> go start (map toByte flags)
  where
    go place (byte : rest) = poke place byte >> go (place `plusPtr` 1) rest
    go _ [] = return ()

toByte :: Bool -> Word8
toByte flag = if flag then 1 else 0
