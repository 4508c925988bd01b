-- | Monads with a state.
module Control.Monad.State
  ( module Control.Monad.State.Class, module Control.Monad.Trans, module Control.Monad.Trans.State
  ) where

import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State hiding (get, gets, modify, modify', put, state)
