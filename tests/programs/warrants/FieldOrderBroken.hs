-- | The annotation lists the fields in another order than the declaration.
module FieldOrderBroken where

{-@ data Order = Order {quantity :: Nat, discount :: Int} @-}
--                      ^^^^^^^^ error[malformed-annotation]: `quantity` is field 2 of `Order` in Haskell, but field 1 here
data Order = Order {discount :: Int, quantity :: Int}

order :: Int -> Order
order n = Order {discount = 0, quantity = n}
-- warning[unsupported]: `order` is not checked in full: the annotation of `Order` could not be used
