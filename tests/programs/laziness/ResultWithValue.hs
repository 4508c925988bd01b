module ResultWithValue where

data Outcome a = Found a | Missing

{-@ lazy search @-}
{-@ search :: Int -> Outcome {v:Int | false} @-}
search :: Int -> Outcome Int
search n = if n == 0 then Missing else search (n + 2)

{-@ ignoring :: n:Int -> Outcome {v:Int | false} -> {v:Int | v = n} @-}
ignoring :: Int -> Outcome Int -> Int
ignoring n _ = n

{-@ same :: n:Int -> {v:Int | v = n} @-}
same :: Int -> Int
same n = ignoring n (search n)
