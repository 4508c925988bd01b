-- | Reflected code calls a function, and lemmas speak of the measure that has its name.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module NamesakeMeasures where

{-@ class measure flows :: forall l. l -> l -> Bool @-}
{-@ class Label l where
      flows :: a:l -> b:l -> {v:Bool | v = flows a b}
      reflexive :: a:l -> {flows a a}
  @-}
class Label l where
  flows :: l -> l -> Bool
  reflexive :: l -> ()

{-@ reflect erase @-}
erase :: Label l => l -> (l, Int) -> Int
erase viewer (label, secret) = if flows label viewer then secret else 0

{-@ ownIsVisible :: Label l => viewer:l -> secret:Int -> {erase viewer (viewer, secret) = secret} @-}
ownIsVisible :: Label l => l -> Int -> ()
ownIsVisible viewer _ = reflexive viewer

{-@ measure count :: [a] -> Int
      count [] = 0
      count (x:xs) = 1 + count xs
  @-}
{-@ count :: xs:[a] -> {v:Int | v = count xs} @-}
count :: [a] -> Int
count [] = 0
count (_ : xs) = 1 + count xs

{-@ reflect cost @-}
cost :: [a] -> Int
cost xs = 2 * count xs

{-@ costOfMore :: x:a -> xs:[a] -> {cost (x : xs) = cost xs + 2} @-}
costOfMore :: a -> [a] -> ()
costOfMore _ _ = ()
