{-# LANGUAGE ImportQualifiedPost, KindSignatures, ScopedTypeVariables, TypeApplications #-}
module TypeArguments where

import Data.Kind (Type)
import Data.List qualified as List

{-@ mirrored :: xs:[a] -> {v:[a] | len v = 2 * len xs} @-}
mirrored :: forall (a :: Type). [a] -> [a]
mirrored xs = xs ++ backwards
  where
    backwards :: [a]
    backwards = List.reverse @a xs
