{-# LANGUAGE PolyKinds, TypeOperators #-}

-- | Types as values.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, typeRepTyCon, typeRepArgs, tyConName, cast, gcast, eqT
  , Proxy (..), (:~:) (..)
  ) where

import Data.Coerce
import Data.Proxy
import Data.Type.Equality

class Typeable a
instance {-# OVERLAPPABLE #-} Typeable a

data TyCon = TyCon {tyConName :: String} deriving (Eq, Ord, Show)
data TypeRep = TypeRep {typeRepTyCon :: TyCon, typeRepArgs :: [TypeRep]} deriving (Eq, Ord, Show)

foreign import prim "typeRep" typeRep :: Typeable a => proxy a -> TypeRep
foreign import prim "typeEquality" eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)

typeOf :: Typeable a => a -> TypeRep
typeOf x = typeRep [x]

-- | 'Coercible' always holds. It is asked for so that no refinement is claimed of the result.
cast :: forall a b. (Typeable a, Typeable b, Coercible a b) => a -> Maybe b
cast x = if typeOf x == typeRep (Proxy :: Proxy b) then Just (coerce x) else Nothing

foreign import prim "typeCast" gcast :: (Typeable a, Typeable b, Coercible (c a) (c b)) => c a -> Maybe (c b)
