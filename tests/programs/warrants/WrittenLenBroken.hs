-- | This `len` is not the number of elements.
module WrittenLenBroken where

{-@ instance measure len :: Maybe a -> Int
      len Nothing = 1
      len (Just x) = 1
  @-}
probe = maximum (Nothing :: Maybe Int)
--      ^^^^^^^ warning[unsupported]: `probe` is not checked in full
