-- | A conversion that is trusted to give a value of any type, with any refinement.
module Unsafe.Coerce (unsafeCoerce) where

foreign import prim "unsafeCoerce" unsafeCoerce :: a -> b
