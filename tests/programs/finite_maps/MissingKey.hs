module MissingKey where

import Data.Map (Map)
import qualified Data.Map as Map

price :: Int -> Map Int Int -> Int
price item prices = Map.delete 0 (Map.insert item 1 prices) Map.! item
--                                                                ^^^^ error[precondition]
