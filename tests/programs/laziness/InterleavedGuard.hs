module InterleavedGuard where

import Control.Monad (guard)
import System.IO.Unsafe (unsafeInterleaveIO)

share :: Int -> IO Int
share count = guard (count /= 0) >> unsafeInterleaveIO (pure (100 `div` count))
