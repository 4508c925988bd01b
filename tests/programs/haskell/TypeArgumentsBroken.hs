{-# LANGUAGE ImportQualifiedPost, KindSignatures, ScopedTypeVariables, TypeApplications #-}
module TypeArgumentsBroken where

import Data.Kind (Type)
import Data.List qualified as List

{-@ mirrored :: xs:[a] -> {v:[a] | len v = 2 * len xs} @-}
mirrored :: forall (a :: Type). [a] -> [a]
mirrored xs = xs ++ backwards
--            ^^^^^^^^^^^^^^^ error[postcondition]
  where
    backwards :: [a]
    backwards = List.reverse @a []
