-- | The Haskell types that a test's signature may name.
module Types
  ( Bool, Char, Double, Either, Float, Handle, Int, Int8, IntMap, IntSet, Integer, IO, Map, Maybe, Natural
  , NonEmpty, Ordering, Ptr, Ratio, Rational, Seq, Set, String, Word, Word8
  ) where

import Data.Int (Int8)
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Ratio (Ratio)
import Data.Sequence (Seq)
import Data.Set (Set)
import Data.Word (Word8)
import Foreign.Ptr (Ptr)
import Numeric.Natural (Natural)
import System.IO (Handle)
