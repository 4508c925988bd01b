-- | Reads and updates an array in few steps.
module GHC.Internal.Model.Data.Array where

import Data.Array
import Data.IORef
import GHC.Internal.Base (raise)
import GHC.Internal.Model.Arrays
import GHC.Internal.Model.Core

elementAt :: Ix i => Array i e -> i -> e
elementAt table i
  | inRange (bounds table) i = listElement (elems table) (index (bounds table) i)
  | otherwise = raise "array index out of range"

-- | A boxed array is not padded with zero. At @()@, 'listArray' leaves the rest unwritten.
padded :: Ix i => (i, i) -> [e] -> e -> Array i e
padded limits xs _ = retyped (listArray limits (retyped xs :: [()]))

accumulated :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accumulated f table changes = perform $ do
  cells <- thaw table
  mapM_ (\(i, x) -> modifyIORef (cellAt cells i) (\old -> f old x)) changes
  freeze cells
