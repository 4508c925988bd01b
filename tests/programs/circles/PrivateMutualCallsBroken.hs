-- | `pong 0` and `tock 0` are reached through the other function, in either order of declaration.
module PrivateMutualCallsBroken (rally, clock) where

rally :: Int
rally = ping 3 + pong 2

ping :: Int -> Int
ping n = if n > 0 then 100 `div` n + pong (n - 1) else 0

pong :: Int -> Int
pong n = 100 `div` n + (if n > 0 then ping (n - 1) else 0)
--                 ^ error[precondition]: n /= 0

clock :: Int
clock = tick 3 + tock 2

tock :: Int -> Int
tock n = 100 `div` n + (if n > 0 then tick (n - 1) else 0)
--                 ^ error[precondition]: n /= 0

tick :: Int -> Int
tick n = if n > 0 then 100 `div` n + tock (n - 1) else 0
