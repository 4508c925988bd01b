{-# LANGUAGE MagicHash #-}

-- | The basic types and classes, as the compiler's library groups them.
module GHC.Base
  ( module GHC.Types, module GHC.Prim, module GHC.CString, Eq (..), Ord (..), (&&), (||), not
  , otherwise, Maybe (..), NonEmpty (..), String, Semigroup (..), Monoid (..), Functor (..)
  , Applicative (..), Monad (..), Alternative (..), MonadPlus (..), (<**>), liftA, liftA3, (=<<)
  , join, when, ap, liftM, liftM2, id, const, (.), flip, ($), ($!), until, asTypeOf, seq, assert
  , error, errorWithoutStackTrace, undefined, foldr, map, (++), build, augment, ord, unsafeChr
  , minInt, maxInt, coerce
  ) where

import Control.Applicative (liftA, liftA3, (<**>))
import Control.Monad (ap, join, liftM, liftM2, when)
import Data.Coerce (coerce)
import GHC.CString
import GHC.Exts (augment, build)
import GHC.Internal.Base
import GHC.Prim
import GHC.Types
import Prelude (Bounded (..))

{-@ minInt :: {v:Int | v = 0 - 9223372036854775808} @-}
{-@ maxInt :: {v:Int | v = 9223372036854775807} @-}
minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound
