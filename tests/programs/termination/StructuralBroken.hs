module StructuralBroken where

data Peano = Zero | Next Peano

add :: Peano -> Peano -> Peano
add Zero n = n
add (Next m) n = Next (add (Next m) n)
--                     ^^^^^^^^^^^^^^ error[termination]
