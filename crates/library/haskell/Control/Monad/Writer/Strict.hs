-- | The operations of "Control.Monad.Writer". Strictness changes no specification.
module Control.Monad.Writer.Strict (module Control.Monad.Writer) where

import Control.Monad.Writer
