-- | This `fail` does not end the block.
module WrittenExitBroken where

import Control.Monad
import Data.Functor.Identity
import Control.Exception
instance MonadFail Identity where fail _ = throw Overflow
f :: Int -> Identity Int
f n = when (n == 0) (fail "zero") >> return (10 `div` n)
--                                                    ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
probe = runIdentity (f 0)
