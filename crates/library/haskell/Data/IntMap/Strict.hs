-- | The operations of "Data.IntMap". Forcing the values changes no specification.
module Data.IntMap.Strict (module Data.IntMap) where

import Data.IntMap
