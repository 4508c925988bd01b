-- | Nothing forces the result of the guard, so it never runs.
module InterleavedGuardBroken where

import Control.Monad (guard)
import System.IO.Unsafe (unsafeInterleaveIO)

share :: Int -> IO Int
share count = unsafeInterleaveIO (guard (count /= 0)) >> pure (100 `div` count)
--                                                                       ^^^^^ error[precondition]
