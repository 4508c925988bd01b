{-# LANGUAGE PolyKinds, TypeOperators #-}

-- | Types as values.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, typeRepTyCon, typeRepArgs, tyConName, cast, gcast, eqT
  , Proxy (..), (:~:) (..)
  ) where

import Data.Proxy
import Data.Type.Equality

-- | The type checker supplies the instances.
class Typeable a

-- | Holds of every type. Its method makes values, so no refinement is claimed of a cast's result.
class CastTarget b where
  reinterpret :: a -> b

instance CastTarget b where
  reinterpret = unchanged

foreign import prim "identity" unchanged :: a -> b
foreign import prim "sameType" hasType :: forall a b. a -> Proxy b -> Bool

data TyCon = TyCon {tyConName :: String} deriving (Eq, Ord, Show)
data TypeRep = TypeRep {typeRepTyCon :: TyCon, typeRepArgs :: [TypeRep]} deriving (Eq, Ord, Show)

foreign import prim "typeRep" typeRep :: Typeable a => proxy a -> TypeRep
foreign import prim "typeEquality" eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)

typeOf :: Typeable a => a -> TypeRep
typeOf x = typeRep [x]

cast :: forall a b. (Typeable a, Typeable b, CastTarget b) => a -> Maybe b
cast x = if hasType x (Proxy :: Proxy b) then Just (reinterpret x) else Nothing

foreign import prim "typeCast" gcast :: (Typeable a, Typeable b, CastTarget b) => c a -> Maybe (c b)
