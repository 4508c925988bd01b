{-@ LIQUID "--no-termination" @-}

-- | Lines, no stricter than the real ones.
module GHC.Internal.Model.Data.String where

import Prelude hiding (lines)

lines :: String -> [String]
lines [] = []
lines text = line : case rest of { [] -> []; _ : more -> lines more }
  where
    (line, rest) = break (== '\n') text
