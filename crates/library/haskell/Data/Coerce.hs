-- | Conversions between types that differ only in newtypes.
module Data.Coerce (Coercible, coerce) where

-- | As a method, 'coerce' makes values of its result type, so no refinement is claimed of them.
-- The type checker supplies the instances.
class Coercible a b where
  coerce :: a -> b
