-- | Adds an output to a monad. Strictness changes no specification, but the type is another.
module Control.Monad.Trans.Writer.Strict where

-- template Transformers/Writer LAZILY=
