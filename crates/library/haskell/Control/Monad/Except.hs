-- | Monads that may fail with a reason.
module Control.Monad.Except
  ( module Control.Monad.Error.Class, module Control.Monad.Trans, module Control.Monad.Trans.Except
  ) where

import Control.Monad.Error.Class
import Control.Monad.Trans
import Control.Monad.Trans.Except hiding (catchE, except, throwE)
