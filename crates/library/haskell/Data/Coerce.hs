-- | Conversions between types that differ only in newtypes.
module Data.Coerce (Coercible, coerce) where

import Unsafe.Coerce

-- | As a method, 'coerce' makes values of its result type, so no refinement is claimed of them.
-- That the two types do have one representation is left to the compiler.
class Coercible a b where
  coerce :: a -> b

instance Coercible a b where
  coerce = unsafeCoerce
