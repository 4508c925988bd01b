-- | Without the monomorphism restriction, the variables of a pattern take implicit parameters too.
{-# LANGUAGE ImplicitParams, NoMonomorphismRestriction #-}
module ImplicitPatternBroken where

value :: (?n :: Int) => Int
value = if y > 0 then let ?n = 0 in 10 `div` y else z
  where (y, z) = (?n, 1)
--       ^ warning[unsupported]: is polymorphic and bound by a pattern
--       ^ warning[unsupported]: a pattern binding of an overloaded type
--                ^^ warning[unsupported]: an implicit parameter in a binding that may be generalised over it is not supported here
