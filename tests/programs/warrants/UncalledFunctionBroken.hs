{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}

-- | The range of `amount` says nothing of a `Count` that no program builds, such as `make (-1)`.
module UncalledFunctionBroken where

{-@ data Count = Count Nat @-}
data Count = Count Int

{-@ measure amount @-}
{-@ amount :: Count -> Nat @-}
amount :: Count -> Int
amount (Count n) = n

{-@ natural :: make:(Nat -> Count) -> n:Int -> {amount (make n) >= 0} @-}
natural :: (Int -> Count) -> Int -> ()
natural _ _ = ()
--            ^^ error[postcondition]: the result of `natural` may not satisfy `amount (make n) >= 0`

{-@ data Held = Held (Nat -> Count) Int @-}
data Held = Held (Int -> Count) Int

{-@ measure held :: Held -> Nat
--          ^^^^ error[postcondition]: the result of `held` may not satisfy `v >= 0`
      held (Held make n) = amount (make n) @-}

{-@ reflect plain @-}
{-@ plain :: Count -> Nat @-}
plain :: Count -> Int
plain (Count n) = n

{-@ reflect clamped @-}
clamped :: Count -> Int
clamped count = if plain count < 0 then 0 else plain count

{-@ alike :: {plain = clamped} @-}
alike :: ()
alike = ()
--      ^^ error[postcondition]: the result of `alike` may not satisfy `plain == clamped`
