module Structural where

data Peano = Zero | Next Peano

add :: Peano -> Peano -> Peano
add Zero n = n
add (Next m) n = Next (add m n)
