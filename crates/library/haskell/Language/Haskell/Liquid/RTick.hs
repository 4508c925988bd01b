{-# OPTIONS_GHC -Wno-noncanonical-monad-instances #-}

-- | A monad that counts the cost of a computation. Every operation is reflected, and its type gives
-- the exact cost and value.
module Language.Haskell.Liquid.RTick where

import Prelude hiding (Applicative (..), Functor (..), Monad (..), (=<<))
import qualified Prelude

infixl 4 <*>, </>, <//>, <\>, <\\>, >>=, >/=, >//=, >\=, >\\=, =<<, =/<, =//<, =\<, =\\<

{-@ data Tick a = Tick {tcost :: Int, tval :: a} @-}
data Tick a = Tick {tcost :: Int, tval :: a}

instance Prelude.Functor Tick where
  fmap = fmap

instance Prelude.Applicative Tick where
  pure = pure
  (<*>) = (<*>)

instance Prelude.Monad Tick where
  (>>=) = (>>=)

-- * Values

{-@ reflect pure @-}
{-@ pure :: x:a -> {v:Tick a | tcost v = 0 && tval v = x} @-}
pure :: a -> Tick a
pure x = Tick 0 x

{-@ reflect return @-}
{-@ return :: x:a -> {v:Tick a | tcost v = 0 && tval v = x} @-}
return :: a -> Tick a
return x = Tick 0 x

{-@ reflect wait @-}
{-@ wait :: x:a -> {v:Tick a | tcost v = 1 && tval v = x} @-}
wait :: a -> Tick a
wait x = Tick 1 x

{-@ reflect go @-}
{-@ go :: x:a -> {v:Tick a | tcost v = 0 - 1 && tval v = x} @-}
go :: a -> Tick a
go x = Tick (0 - 1) x

{-@ reflect waitN @-}
{-@ waitN :: n:Nat -> x:a -> {v:Tick a | tcost v = n && tval v = x} @-}
waitN :: Int -> a -> Tick a
waitN n x = Tick n x

{-@ reflect goN @-}
{-@ goN :: n:Pos -> x:a -> {v:Tick a | tcost v = 0 - n && tval v = x} @-}
goN :: Int -> a -> Tick a
goN n x = Tick (0 - n) x

{-@ reflect step @-}
{-@ step :: n:Int -> t:Tick a -> {v:Tick a | tcost v = tcost t + n && tval v = tval t} @-}
step :: Int -> Tick a -> Tick a
step n t = Tick (tcost t + n) (tval t)

{-@ reflect pay @-}
{-@ pay :: n:Int -> t:{Tick a | n <= tcost t} -> {v:Tick {rest:Tick a | tcost rest = tcost t - n} | tcost v = n} @-}
pay :: Int -> Tick a -> Tick (Tick a)
pay n t = Tick n (Tick (tcost t - n) (tval t))

-- * Maps

{-@ reflect fmap @-}
{-@ fmap :: f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t && tval v = f (tval t)} @-}
fmap :: (a -> b) -> Tick a -> Tick b
fmap f t = Tick (tcost t) (f (tval t))

{-@ reflect liftM @-}
{-@ liftM :: f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t && tval v = f (tval t)} @-}
liftM :: (a -> b) -> Tick a -> Tick b
liftM f t = Tick (tcost t) (f (tval t))

{-@ reflect wmap @-}
{-@ wmap :: f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + 1 && tval v = f (tval t)} @-}
wmap :: (a -> b) -> Tick a -> Tick b
wmap f t = Tick (tcost t + 1) (f (tval t))

{-@ reflect gmap @-}
{-@ gmap :: f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t - 1 && tval v = f (tval t)} @-}
gmap :: (a -> b) -> Tick a -> Tick b
gmap f t = Tick (tcost t - 1) (f (tval t))

{-@ reflect wmapN @-}
{-@ wmapN :: n:Nat -> f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + n && tval v = f (tval t)} @-}
wmapN :: Int -> (a -> b) -> Tick a -> Tick b
wmapN n f t = Tick (tcost t + n) (f (tval t))

{-@ reflect gmapN @-}
{-@ gmapN :: n:Nat -> f:(a -> b) -> t:Tick a -> {v:Tick b | tcost v = tcost t - n && tval v = f (tval t)} @-}
gmapN :: Int -> (a -> b) -> Tick a -> Tick b
gmapN n f t = Tick (tcost t - n) (f (tval t))

{-@ reflect liftA2 @-}
{-@ liftA2 :: f:(a -> b -> c) -> t:Tick a -> u:Tick b -> {v:Tick c | tcost v = tcost t + tcost u && tval v = f (tval t) (tval u)} @-}
liftA2 :: (a -> b -> c) -> Tick a -> Tick b -> Tick c
liftA2 f t u = Tick (tcost t + tcost u) (f (tval t) (tval u))

{-@ reflect liftM2 @-}
{-@ liftM2 :: f:(a -> b -> c) -> t:Tick a -> u:Tick b -> {v:Tick c | tcost v = tcost t + tcost u && tval v = f (tval t) (tval u)} @-}
liftM2 :: (a -> b -> c) -> Tick a -> Tick b -> Tick c
liftM2 f t u = Tick (tcost t + tcost u) (f (tval t) (tval u))

-- * Applications

{-@ reflect (<*>) @-}
{-@ (<*>) :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u && tval v = (tval t) (tval u)} @-}
(<*>) :: Tick (a -> b) -> Tick a -> Tick b
(<*>) t u = Tick (tcost t + tcost u) ((tval t) (tval u))

{-@ reflect ap @-}
{-@ ap :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u && tval v = (tval t) (tval u)} @-}
ap :: Tick (a -> b) -> Tick a -> Tick b
ap t u = Tick (tcost t + tcost u) ((tval t) (tval u))

{-@ reflect (</>) @-}
{-@ (</>) :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u + 1 && tval v = (tval t) (tval u)} @-}
(</>) :: Tick (a -> b) -> Tick a -> Tick b
(</>) t u = Tick (tcost t + tcost u + 1) ((tval t) (tval u))

{-@ reflect (<//>) @-}
{-@ (<//>) :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u + 2 && tval v = (tval t) (tval u)} @-}
(<//>) :: Tick (a -> b) -> Tick a -> Tick b
(<//>) t u = Tick (tcost t + tcost u + 2) ((tval t) (tval u))

{-@ reflect (<\>) @-}
{-@ (<\>) :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u - 1 && tval v = (tval t) (tval u)} @-}
(<\>) :: Tick (a -> b) -> Tick a -> Tick b
(<\>) t u = Tick (tcost t + tcost u - 1) ((tval t) (tval u))

{-@ reflect (<\\>) @-}
{-@ (<\\>) :: t:Tick (a -> b) -> u:Tick a -> {v:Tick b | tcost v = tcost t + tcost u - 2 && tval v = (tval t) (tval u)} @-}
(<\\>) :: Tick (a -> b) -> Tick a -> Tick b
(<\\>) t u = Tick (tcost t + tcost u - 2) ((tval t) (tval u))

-- * Binds

{-@ reflect (>>=) @-}
{-@ (>>=) :: t:Tick a -> f:(a -> Tick b) -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) && tval v = tval (f (tval t))} @-}
(>>=) :: Tick a -> (a -> Tick b) -> Tick b
(>>=) t f = Tick (tcost t + tcost (f (tval t))) (tval (f (tval t)))

{-@ reflect (=<<) @-}
{-@ (=<<) :: f:(a -> Tick b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) && tval v = tval (f (tval t))} @-}
(=<<) :: (a -> Tick b) -> Tick a -> Tick b
(=<<) f t = Tick (tcost t + tcost (f (tval t))) (tval (f (tval t)))

{-@ reflect (>/=) @-}
{-@ (>/=) :: t:Tick a -> f:(a -> Tick b) -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) + 1 && tval v = tval (f (tval t))} @-}
(>/=) :: Tick a -> (a -> Tick b) -> Tick b
(>/=) t f = Tick (tcost t + tcost (f (tval t)) + 1) (tval (f (tval t)))

{-@ reflect (=/<) @-}
{-@ (=/<) :: f:(a -> Tick b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) + 1 && tval v = tval (f (tval t))} @-}
(=/<) :: (a -> Tick b) -> Tick a -> Tick b
(=/<) f t = Tick (tcost t + tcost (f (tval t)) + 1) (tval (f (tval t)))

{-@ reflect (>//=) @-}
{-@ (>//=) :: t:Tick a -> f:(a -> Tick b) -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) + 2 && tval v = tval (f (tval t))} @-}
(>//=) :: Tick a -> (a -> Tick b) -> Tick b
(>//=) t f = Tick (tcost t + tcost (f (tval t)) + 2) (tval (f (tval t)))

{-@ reflect (=//<) @-}
{-@ (=//<) :: f:(a -> Tick b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) + 2 && tval v = tval (f (tval t))} @-}
(=//<) :: (a -> Tick b) -> Tick a -> Tick b
(=//<) f t = Tick (tcost t + tcost (f (tval t)) + 2) (tval (f (tval t)))

{-@ reflect (>\=) @-}
{-@ (>\=) :: t:Tick a -> f:(a -> Tick b) -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) - 1 && tval v = tval (f (tval t))} @-}
(>\=) :: Tick a -> (a -> Tick b) -> Tick b
(>\=) t f = Tick (tcost t + tcost (f (tval t)) - 1) (tval (f (tval t)))

{-@ reflect (=\<) @-}
{-@ (=\<) :: f:(a -> Tick b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) - 1 && tval v = tval (f (tval t))} @-}
(=\<) :: (a -> Tick b) -> Tick a -> Tick b
(=\<) f t = Tick (tcost t + tcost (f (tval t)) - 1) (tval (f (tval t)))

{-@ reflect (>\\=) @-}
{-@ (>\\=) :: t:Tick a -> f:(a -> Tick b) -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) - 2 && tval v = tval (f (tval t))} @-}
(>\\=) :: Tick a -> (a -> Tick b) -> Tick b
(>\\=) t f = Tick (tcost t + tcost (f (tval t)) - 2) (tval (f (tval t)))

{-@ reflect (=\\<) @-}
{-@ (=\\<) :: f:(a -> Tick b) -> t:Tick a -> {v:Tick b | tcost v = tcost t + tcost (f (tval t)) - 2 && tval v = tval (f (tval t))} @-}
(=\\<) :: (a -> Tick b) -> Tick a -> Tick b
(=\\<) f t = Tick (tcost t + tcost (f (tval t)) - 2) (tval (f (tval t)))

{-@ reflect eqBind @-}
{-@ eqBind :: n:Int -> t:Tick a -> f:(a -> {u:Tick b | tcost u = n}) -> {v:Tick b | tcost v = tcost t + n && tval v = tval (f (tval t))} @-}
eqBind :: Int -> Tick a -> (a -> Tick b) -> Tick b
eqBind n t f = Tick (tcost t + tcost (f (tval t))) (tval (f (tval t)))

{-@ reflect leqBind @-}
{-@ leqBind :: n:Int -> t:Tick a -> f:(a -> {u:Tick b | tcost u <= n}) -> {v:Tick b | tcost v <= tcost t + n && tval v = tval (f (tval t))} @-}
leqBind :: Int -> Tick a -> (a -> Tick b) -> Tick b
leqBind n t f = Tick (tcost t + tcost (f (tval t))) (tval (f (tval t)))

{-@ reflect geqBind @-}
{-@ geqBind :: n:Int -> t:Tick a -> f:(a -> {u:Tick b | tcost u >= n}) -> {v:Tick b | tcost v >= tcost t + n && tval v = tval (f (tval t))} @-}
geqBind :: Int -> Tick a -> (a -> Tick b) -> Tick b
geqBind n t f = Tick (tcost t + tcost (f (tval t))) (tval (f (tval t)))

{-@ reflect zipWithM @-}
{-@ zipWithM :: f:(a -> b -> Tick c) -> t:Tick a -> u:Tick b -> {v:Tick c | tcost v = tcost t + tcost u + tcost (f (tval t) (tval u)) && tval v = tval (f (tval t) (tval u))} @-}
zipWithM :: (a -> b -> Tick c) -> Tick a -> Tick b -> Tick c
zipWithM f t u = Tick (tcost t + tcost u + tcost (f (tval t) (tval u))) (tval (f (tval t) (tval u)))
