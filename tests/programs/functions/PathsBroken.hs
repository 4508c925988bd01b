module PathsBroken where

divides :: Int -> Int -> Bool
divides d n = d /= 0 || n `mod` d == 0
--                              ^ error[precondition]
