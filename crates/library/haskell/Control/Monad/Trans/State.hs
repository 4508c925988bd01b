-- | Adds a state to a monad.
module Control.Monad.Trans.State where

-- template Transformers/State LAZILY=~
