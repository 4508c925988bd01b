-- | The result of `Account` claims what only a natural field gives.
module ConstructorResultBroken where

data Account = Account Int

{-@ measure funds @-}
funds :: Account -> Int
funds (Account n) = n

{-@ Account :: Int -> {a:Account | funds a >= 0} @-}
--  ^^^^^^^ error[postcondition]: funds v >= 0

{-@ balance :: Int -> Nat @-}
balance :: Int -> Int
balance n = funds (Account n)
