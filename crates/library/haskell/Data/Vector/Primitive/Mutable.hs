-- | Mutable arrays of primitive elements.
module Data.Vector.Primitive.Mutable (module Data.Vector.Mutable) where

import Data.Vector.Mutable
