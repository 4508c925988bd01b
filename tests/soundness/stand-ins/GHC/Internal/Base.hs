-- | What the library's versions of other packages take from its base, and GHC's base lacks.
module GHC.Internal.Base (raise) where

raise :: String -> a
raise = error
