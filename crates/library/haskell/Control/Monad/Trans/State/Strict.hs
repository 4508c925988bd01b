-- | The operations of "Control.Monad.Trans.State". Strictness changes no specification.
module Control.Monad.Trans.State.Strict (module Control.Monad.Trans.State) where

import Control.Monad.Trans.State
