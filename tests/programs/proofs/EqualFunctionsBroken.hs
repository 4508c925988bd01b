{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}
module EqualFunctionsBroken where

data Entry v = Entry String v

{-@ reflect onValue @-}
onValue :: (Int -> v) -> Entry Int -> Entry v
onValue change (Entry key value) = Entry key (change (2 * value))

{-@ cancel :: f:(Int -> v) -> {g:(Int -> v) | onValue f == onValue g} -> {f == g} @-}
cancel :: (Int -> v) -> (Int -> v) -> ()
cancel _ _ = ()
--           ^^ error[postcondition]: the result of `cancel` may not satisfy `f == g`

{-@ reflect shift @-}
shift :: Int -> Int -> Int
shift by n = if by > 0 then n + by else n

{-@ sameShift :: a:Int -> b:Int -> {shift a == shift b => a == b} @-}
sameShift :: Int -> Int -> ()
sameShift _ _ = ()
--              ^^ error[postcondition]: the result of `sameShift` may not satisfy `shift a == shift b => a == b`
