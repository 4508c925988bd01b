module FromList where

import qualified Data.IntMap.Lazy as IntMap

two :: String
two = IntMap.fromList [(1, "one"), (2, "two")] IntMap.! 2
