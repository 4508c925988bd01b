{-# LANGUAGE RankNTypes #-}
{-@ LIQUID "--reflection" @-}
module HigherRank where

-- The law and the function that it is about use the same names for their own variables.
{-@ twice :: flipped:(forall a b. (a, b) -> (b, a))
          -> (forall a b. pair:(a, b) -> {flipped (flipped pair) = pair})
          -> x:(Int, c) -> {flipped (flipped x) = x} @-}
twice :: (forall a b. (a, b) -> (b, a)) -> (forall a b. (a, b) -> ()) -> (Int, c) -> ()
twice flipped law x = law x

{-@ data Involution f = Involution
      { turn :: forall a. f a -> f a
      , undoes :: forall a. x:f a -> {turn (turn x) = x} } @-}
data Involution f = Involution {turn :: forall a. f a -> f a, undoes :: forall a. f a -> ()}

{-@ back :: Involution f -> x:f b -> {v:f b | v = x} @-}
back :: Involution f -> f b -> f b
back (Involution step law) x = law x `seq` step (step x)

{-@ reflect tagged @-}
tagged :: Int -> forall a. a -> (Int, a)
tagged tag x = (tag + 1, x)

{-@ next :: n:Int -> x:b -> {v:(Int, b) | v = (n + 1, x)} @-}
next :: Int -> b -> (Int, b)
next n x = tagged n x

-- The annotation leaves out a quantifier that shadows the outer one.
{-@ counted :: (z -> Nat) -> z -> Nat @-}
counted :: (forall z. z -> Int) -> z -> Int
counted count x = count x + count True

{-@ reflect mirrored @-}
mirrored :: (forall a. f a -> f a) -> (f b, f b) -> (f b, f b)
mirrored step (x, y) = (step y, step x)

{-@ undone :: both:(forall a. (f a, f a) -> (f a, f a))
           -> (forall a. pair:(f a, f a) -> {both (both pair) = pair}) -> () @-}
undone :: (forall a. (f a, f a) -> (f a, f a)) -> (forall a. (f a, f a) -> ()) -> ()
undone _ _ = ()

{-@ mirroredTwice :: step:(forall a. f a -> f a) -> (forall a. x:f a -> {step (step x) = x})
                  -> pair:(f b, f b) -> {mirrored step (mirrored step pair) = pair} @-}
mirroredTwice :: (forall a. f a -> f a) -> (forall a. f a -> ()) -> (f b, f b) -> ()
mirroredTwice step law (x, y) = law x `seq` law y `seq` mirrored step (mirrored step (x, y)) `seq` ()

lifted :: Involution f -> ()
lifted (Involution step law) = undone (mirrored step) (mirroredTwice step law)
