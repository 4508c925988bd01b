-- | Adds an output to a monad.
module Control.Monad.Trans.Writer where

-- template Transformers/Writer LAZILY=~
