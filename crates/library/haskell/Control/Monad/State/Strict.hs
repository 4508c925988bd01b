-- | The operations of "Control.Monad.State". Strictness changes no specification.
module Control.Monad.State.Strict (module Control.Monad.State) where

import Control.Monad.State
