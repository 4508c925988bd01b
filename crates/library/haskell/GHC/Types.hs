{-# LANGUAGE MagicHash #-}

-- | The types that are built into the compiler.
module GHC.Types
  ( Bool (..), Char (C#), Int (I#), Word (W#), Float (F#), Double (D#), Ordering (..), IO, Type
  , Constraint, Symbol, Coercible, isTrue#
  ) where

import Data.Coerce
import Data.Kind
import GHC.Prim
import GHC.TypeLits (Symbol)
