module ConstructorResult where

data Account = Account Int

{-@ measure funds @-}
funds :: Account -> Int
funds (Account n) = n

{-@ Account :: Nat -> {a:Account | funds a >= 0} @-}

{-@ balance :: Nat -> Nat @-}
balance :: Int -> Int
balance n = funds (Account n)
