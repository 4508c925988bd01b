{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}
module UncalledFunction where

{-@ data Count = Count Nat @-}
data Count = Count Int

{-@ measure amount @-}
{-@ amount :: Count -> Nat @-}
amount :: Count -> Int
amount (Count n) = n

{-@ natural :: make:(Nat -> Count) -> n:Nat -> {amount (make n) >= 0} @-}
natural :: (Int -> Count) -> Int -> ()
natural make n = make n `seq` ()

{-@ data Held = Held Count Int @-}
data Held = Held Count Int

{-@ measure held :: Held -> Nat
      held (Held count n) = amount count @-}

{-@ reflect plain @-}
{-@ plain :: Count -> Nat @-}
plain :: Count -> Int
plain (Count n) = n

{-@ reflect clamped @-}
clamped :: Count -> Int
clamped count = if plain count < 0 then 0 else plain count

{-@ alike :: count:Count -> {plain count = clamped count} @-}
alike :: Count -> ()
alike _ = ()
