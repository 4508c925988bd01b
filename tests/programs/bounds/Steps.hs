module Steps where

-- The recursive call is one step ahead of its caller.
{-@ times :: forall <step :: a -> a -> Bool, after :: Int -> a -> Bool>.
      {i :: Int, x :: a<after (i - 1)> |- a<step x> <: a<after i>}
      n:Nat -> (x:a -> a<step x>) -> a<after 0> -> a<after n> @-}
times :: Int -> (a -> a) -> a -> a
times n next x = if n == 0 then x else times (n - 1) next (next x)

data Account = Account {balance :: Int}

{-@ inline covers @-}
covers :: Account -> Int -> Bool
covers account amount = amount <= balance account

-- A bound speaks of a field, and of an inline function.
{-@ remainder :: forall <good :: Account -> Bool, left :: Int -> Bool>.
      {account :: Account<good>, amount :: {v:Int | covers account v}
        |- {v:Int | v = balance account - amount} <: Int<left>}
      account:Account<good> -> Int -> Maybe (Int<left>) @-}
remainder :: Account -> Int -> Maybe Int
remainder (Account held) amount = if amount <= held then Just (held - amount) else Nothing
