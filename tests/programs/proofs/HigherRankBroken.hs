{-# LANGUAGE RankNTypes #-}
{-@ LIQUID "--reflection" @-}
module HigherRankBroken where

{-@ twice :: flipped:(forall a b. (a, b) -> (b, a))
          -> (forall a b. pair:(a, b) -> {flipped (flipped pair) = pair})
          -> x:(Int, c) -> y:(Int, c) -> {flipped (flipped y) = y} @-}
twice :: (forall a b. (a, b) -> (b, a)) -> (forall a b. (a, b) -> ()) -> (Int, c) -> (Int, c) -> ()
twice flipped law x _ = law x
--                      ^^^^^ error[postcondition]: the result of `twice` may not satisfy `flipped (flipped y) == y`

{-@ data Involution f = Involution
      { turn :: forall a. f a -> f a
      , undoes :: forall a. x:f a -> {turn (turn x) = x} } @-}
data Involution f = Involution {turn :: forall a. f a -> f a, undoes :: forall a. f a -> ()}

{-@ back :: Involution f -> x:f b -> {v:f b | v = x} @-}
back :: Involution f -> f b -> f b
back (Involution step law) x = law x `seq` step x
--                             ^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `back` may not satisfy `v == x`

{-@ reflect tagged @-}
tagged :: Int -> forall a. a -> (Int, a)
tagged tag x = (tag + 1, x)

{-@ next :: n:Int -> x:b -> {v:(Int, b) | v = (n, x)} @-}
next :: Int -> b -> (Int, b)
next n x = tagged n x
--         ^^^^^^^^^^ error[postcondition]: the result of `next` may not satisfy `v == (n, x)`

{-@ counted :: (z -> Nat) -> z -> Nat @-}
counted :: (forall z. z -> Int) -> z -> Int
counted count x = count x - count True
--                ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `counted` may not satisfy `v >= 0`

{-@ reflect mirrored @-}
mirrored :: (forall a. f a -> f a) -> (f b, f b) -> (f b, f b)
mirrored step (x, y) = (step y, step x)

{-@ undone :: both:(forall a. (f a, f a) -> (f a, f a))
           -> (forall a. pair:(f a, f a) -> {both pair = pair}) -> () @-}
undone :: (forall a. (f a, f a) -> (f a, f a)) -> (forall a. (f a, f a) -> ()) -> ()
undone _ _ = ()

{-@ mirroredTwice :: step:(forall a. f a -> f a) -> (forall a. x:f a -> {step (step x) = x})
                  -> pair:(f b, f b) -> {mirrored step (mirrored step pair) = pair} @-}
mirroredTwice :: (forall a. f a -> f a) -> (forall a. f a -> ()) -> (f b, f b) -> ()
mirroredTwice step law (x, y) = law x `seq` law y `seq` mirrored step (mirrored step (x, y)) `seq` ()

lifted :: Involution f -> ()
lifted (Involution step law) = undone (mirrored step) (mirroredTwice step law)
--                                                     ^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `undone` requires: `both pair = pair`
