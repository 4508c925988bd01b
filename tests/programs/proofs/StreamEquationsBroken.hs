{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-@ LIQUID "--fuel=4" @-}
module StreamEquationsBroken where

data Stream a = More a (Stream a)

{-@ reflect first @-}
first :: Stream a -> a
first (More x _) = x

-- A stream may be its own tail.
{-@ lazy same @-}
{-@ reflect same @-}
same :: Int -> Stream Int
same n = More n (same n)

{-@ differs :: n:Int -> {first (same n) = n + 1} @-}
differs :: Int -> ()
differs _ = ()
--          ^^ error[postcondition]: the result of `differs` may not satisfy `first (same n) == n + 1`

-- No stream has a head that is greater than itself.
{-@ lazy above @-}
{-@ reflect above @-}
above :: Int -> Stream Int
above n = More (first (above n) + 1) (above n)

{-@ absurd :: n:Int -> {first (above n) = 0} @-}
absurd :: Int -> ()
absurd _ = ()
--         ^^ error[postcondition]: the result of `absurd` may not satisfy `first (above n) == 0`
