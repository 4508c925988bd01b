module VectorsBroken where

import Control.Monad.ST (ST, runST)
import qualified Data.Vector as V
import qualified Data.Vector.Generic as G
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as M

mirrored :: V.Vector a -> V.Vector a
mirrored xs = V.imap (\i _ -> xs V.! (V.length xs - i)) xs
--                                    ^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `!` requires: `i < vlen xs`

shifted :: V.Vector a -> V.Vector a
shifted xs = V.backpermute xs (V.enumFromN 1 (V.length xs))
--                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `backpermute` requires: `i < vlen xs`

shares :: V.Vector Int -> V.Vector Int
shares xs = V.map (100 `div`) (snd (V.partition (> 0) xs))
--                ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

{-@ zeros :: n:Nat -> {v:U.Vector Int | vlen v = n} @-}
zeros :: Int -> U.Vector Int
zeros n = U.create (M.new (n + 1))
--        ^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `zeros` may not satisfy `vlen v == n`

clearFirst :: U.Vector Int -> U.Vector Int
clearFirst xs = U.modify (\cells -> M.write cells 0 0) xs
--                                                ^ error[precondition]: this argument may not meet what `write` requires: `i < mvlen cells`

clearLast :: M.MVector s Int -> ST s ()
clearLast cells = M.write cells (M.length cells - 1) 0
--                               ^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `write` requires: `i >= 0`

-- A new cell holds zero.
unwritten :: Int
unwritten = runST $ do
  cells <- M.new 1
  x <- M.read cells 0
  return (1 `div` x)
--                ^ error[precondition]: this argument may not meet what `div` requires: `x /= 0`

unwrittenDouble :: Double
unwrittenDouble = runST $ do
  cells <- M.new 1
  x <- M.read cells 0
  return (1 / x)
--            ^ error[precondition]: this argument may not meet what `/` requires: `x /= 0`

grown :: Int
grown = runST $ do
  cells <- M.replicate 1 2
  more <- M.grow cells 1
  x <- M.read more 1
  return (1 `div` x)
--                ^ error[precondition]: this argument may not meet what `div` requires: `x /= 0`

{-@ blank :: U.Unbox a => n:Nat -> {v:U.Vector a | vlen v = n} @-}
blank :: U.Unbox a => Int -> U.Vector a
blank n = U.create (M.new n)

unwrittenInGeneral :: Int
unwrittenInGeneral = 1 `div` U.head (blank 1)
--                           ^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

middle :: G.Vector vector a => vector a -> a
middle xs = xs G.! (G.length xs `div` 2)
--                  ^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `!` requires: `i < len xs`

{-@ balance :: U.Vector {v:Int | v >= -1} -> Nat @-}
balance :: U.Vector Int -> Int
balance changes = U.sum changes
--                ^^^^^^^^^^^^^ error[postcondition]: the result of `balance` may not satisfy `v >= 0`
