module DefaultReturnBroken where

data Counted a = Counted {steps :: Int, result :: a}

instance Functor Counted where
  fmap f (Counted n x) = Counted n (f x)

instance Applicative Counted where
  pure x = Counted 1 x
--         ^^^^^^^^^^^ error[postcondition]: the result of `pure` may not satisfy `steps v == 0`
  Counted m f <*> Counted n x = Counted (m + n) (f x)

{-@ instance Monad Counted where
      return :: a -> {v:Counted a | steps v = 0} @-}
instance Monad Counted where
  Counted m x >>= f = case f x of Counted n y -> Counted (m + n) y

{-@ free :: Int -> {v:Counted Int | steps v = 1} @-}
free :: Int -> Counted Int
free n = return n
--       ^^^^^^^^ error[postcondition]: the result of `free` may not satisfy `steps v == 1`

-- Each of `pure` and `return` is the other.
data Circle a = Circle

instance Functor Circle where
  fmap _ _ = Circle

instance Applicative Circle where
  pure x = return x
-- warning[unsupported]: `pure` is not checked in full: it may call itself through its class
  _ <*> _ = Circle

{-@ instance Monad Circle where
      return :: a -> {v:Circle a | false} @-}
instance Monad Circle where
  _ >>= _ = Circle

-- A written `return` need not be `pure`.
data Own a = Own {cost :: Int}

instance Functor Own where
  fmap _ (Own n) = Own n

instance Applicative Own where
  {-@ pure :: a -> {v:Own a | cost v = 0} @-}
  pure _ = Own 0
  Own m <*> Own n = Own (m + n)

instance Monad Own where
  return _ = Own 1
  Own n >>= _ = Own n

{-@ paid :: {v:Own () | cost v = 0} @-}
paid :: Own ()
paid = return ()
--     ^^^^^^^^^ error[postcondition]: the result of `paid` may not satisfy `cost v == 0`
