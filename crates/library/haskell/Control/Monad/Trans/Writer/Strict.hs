-- | The operations of "Control.Monad.Trans.Writer". Strictness changes no specification.
module Control.Monad.Trans.Writer.Strict (module Control.Monad.Trans.Writer) where

import Control.Monad.Trans.Writer
