-- A loop's invariant may compare a length with a measure that has no equations.
module PointerLoopBroken (fill) where

import Foreign

fill :: [Bool] -> IO ()
fill flags = allocaBytes (length flags) $ \start -> go start (map toByte (True : flags))
  where
    go place (byte : rest) = poke place byte >> go (place `plusPtr` 1) rest
--                                ^^^^^ error[precondition]: this argument may not meet what `poke` requires: `0 < plen place`
--                                                                  ^ error[precondition]: this argument may not meet what `plusPtr` requires: `offset <= plen place`
    go _ [] = return ()

toByte :: Bool -> Word8
toByte flag = if flag then 1 else 0
