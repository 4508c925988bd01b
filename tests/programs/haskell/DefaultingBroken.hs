module DefaultingBroken where

shown :: String
shown = show (10 `mod` 0)
--                     ^ error[precondition]
