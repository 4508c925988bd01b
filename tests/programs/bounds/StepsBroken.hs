module StepsBroken where

{-@ times :: forall <step :: a -> a -> Bool, after :: Int -> a -> Bool>.
      {i :: Int, x :: a<after (i - 1)> |- a<step x> <: a<after i>}
      n:Nat -> (x:a -> a<step x>) -> a<after 0> -> a<after n> @-}
times :: Int -> (a -> a) -> a -> a
times n next x = if n == 0 then x else times (n - 1) next x
--                                     ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `times` may not satisfy `after n v`

data Account = Account {balance :: Int}

{-@ inline covers @-}
covers :: Account -> Int -> Bool
covers account amount = amount <= balance account

{-@ remainder :: forall <good :: Account -> Bool, left :: Int -> Bool>.
      {account :: Account<good>, amount :: {v:Int | covers account v}
        |- {v:Int | v = balance account - amount} <: Int<left>}
      account:Account<good> -> Int -> Maybe (Int<left>) @-}
remainder :: Account -> Int -> Maybe Int
remainder (Account held) amount = if amount <= held + 1 then Just (held - amount) else Nothing
--                                                                 ^^^^^^^^^^^^^ error[postcondition]: the result of `remainder` may not satisfy `left v`
