-- | Adds a state to a monad. Strictness changes no specification, but the type is another.
module Control.Monad.Trans.State.Strict where

-- template Transformers/State LAZILY=
