{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module NamesakeMeasuresBroken where

{-@ measure count :: [a] -> Int
      count [] = 0
      count (x:xs) = 1 + count xs
  @-}

-- The function's own proof gains nothing from the equation.
{-@ count :: xs:[a] -> {v:Int | v = count xs} @-}
count :: [a] -> Int
count xs = agrees xs `seq` 7
--         ^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `count` may not satisfy `v == count xs`

{-@ reflect cost @-}
cost :: [a] -> Int
cost xs = count xs

{-@ agrees :: xs:[a] -> {cost xs = count xs} @-}
agrees :: [a] -> ()
agrees _ = ()

data Coin = Coin

{-@ class measure worth :: forall a. a -> Int @-}
{-@ instance measure worth :: Coin -> Int
      worth Coin = 1
  @-}
{-@ class Priced a where
      worth :: x:a -> {v:Int | v = worth x}
  @-}
class Priced a where
  worth :: a -> Int

{-@ reflect price @-}
price :: Priced a => a -> Int
price x = worth x

-- An instance with a signature of its own need not agree with the measure.
instance Priced Coin where
  {-@ worth :: Coin -> {v:Int | v = 5} @-}
  worth _ = 5
-- error[postcondition]: this instance of `worth` may not satisfy `v == worth x` from its class

{-@ absurd :: {v:Int | v = 1} @-}
absurd :: Int
absurd = worth Coin
--       ^^^^^^^^^^ error[postcondition]: the result of `absurd` may not satisfy `v == 1`
