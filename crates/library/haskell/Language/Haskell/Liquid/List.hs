-- | Matrices as lists of rows.
module Language.Haskell.Liquid.List (transpose) where

import qualified Data.List

-- | The number of columns is there for specifications to mention.
transpose :: Int -> [[a]] -> [[a]]
transpose _ = Data.List.transpose
