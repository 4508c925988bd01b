{-# LANGUAGE DataKinds, GADTs, NoStarIsType, PolyKinds, TypeFamilies, TypeOperators #-}

-- | Numbers and strings as types.
module GHC.TypeLits
  ( Natural, Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal, SomeNat (..), SomeSymbol (..)
  , someNatVal, someSymbolVal, sameNat, sameSymbol, type (+), type (-), type (*), type (^)
  , type (<=), type (<=?), Div, Mod, CmpNat, CmpSymbol, AppendSymbol, TypeError, ErrorMessage (..)
  ) where

import Data.Proxy
import Data.Type.Equality
import Numeric.Natural

infixr 8 ^
infixl 7 *, `Div`, `Mod`
infixl 6 +, -, :<>:
infixl 5 :$$:
infix 4 <=, <=?

type Nat = Natural

data Symbol

-- The type checker supplies the instances.
class KnownNat (n :: Nat)
class KnownSymbol (s :: Symbol)

{-@ assume natVal :: KnownNat n => proxy n -> {v:Integer | v >= 0 && v == n} @-}
foreign import prim "typeLiteral" natVal :: KnownNat n => proxy n -> Integer
foreign import prim "typeLiteral" symbolVal :: KnownSymbol s => proxy s -> String

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)
data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

foreign import prim "someTypeLiteral" someNatVal :: Integer -> Maybe SomeNat
foreign import prim "someTypeLiteral" someSymbolVal :: String -> SomeSymbol
foreign import prim "typeEquality" sameNat :: (KnownNat a, KnownNat b) => p a -> q b -> Maybe (a :~: b)
foreign import prim "typeEquality" sameSymbol :: (KnownSymbol a, KnownSymbol b) => p a -> q b -> Maybe (a :~: b)

type family (a :: Nat) + (b :: Nat) :: Nat
type family (a :: Nat) - (b :: Nat) :: Nat
type family (a :: Nat) * (b :: Nat) :: Nat
type family (a :: Nat) ^ (b :: Nat) :: Nat
type family Div (a :: Nat) (b :: Nat) :: Nat
type family Mod (a :: Nat) (b :: Nat) :: Nat
type family (a :: Nat) <=? (b :: Nat) :: Bool
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol
type family TypeError (message :: ErrorMessage) :: k

type a <= b = (a <=? b) ~ 'True

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage
  | ErrorMessage :$$: ErrorMessage
