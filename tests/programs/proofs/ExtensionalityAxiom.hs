-- | The axiom is about every argument, and cannot be used at a type that has none.
{-@ LIQUID "--reflection" @-}
module ExtensionalityAxiom where

{-@ assume pointwise :: f:(a -> b) -> g:(a -> b) -> (x:a -> {f x = g x}) -> {f = g} @-}
pointwise :: (a -> b) -> (a -> b) -> (a -> ()) -> ()
pointwise _ _ _ = ()

{-@ same :: f:(a -> b) -> g:(a -> b) -> (x:a -> {f x = g x}) -> {f = g} @-}
same :: (a -> b) -> (a -> b) -> (a -> ()) -> ()
same f g agree = pointwise f g agree
