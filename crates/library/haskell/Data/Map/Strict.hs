-- | The operations of "Data.Map". Forcing the values changes no specification.
module Data.Map.Strict (module Data.Map) where

import Data.Map
