module GuardsFallThrough where

sign :: Int -> Int
sign n
-- error[totality]
  | n > 0 = 1
  | n < 0 = -1
