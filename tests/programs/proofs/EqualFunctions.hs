{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--extensionality" @-}
module EqualFunctions where

data Entry v = Entry String v

{-@ reflect onValue @-}
onValue :: (Int -> v) -> Entry Int -> Entry v
onValue change (Entry key value) = Entry key (change value)

{-@ cancel :: f:(Int -> v) -> {g:(Int -> v) | onValue f == onValue g} -> {f == g} @-}
cancel :: (Int -> v) -> (Int -> v) -> ()
cancel _ _ = ()

{-@ reflect shift @-}
shift :: Int -> Int -> Int
shift by n = n + by

{-@ sameShift :: a:Int -> b:Int -> {shift a == shift b => a == b} @-}
sameShift :: Int -> Int -> ()
sameShift _ _ = ()
