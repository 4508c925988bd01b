{-# OPTIONS_GHC -Wno-noncanonical-monad-instances #-}

-- | A state monad whose type carries a precondition and a postcondition, as in Hoare logic.
--
-- An action of type @State <pre, post> s a@ may start in any state that meets @pre@. If it starts in
-- @before@, and ends in @after@ with @result@, then @post before result after@ holds.
module Language.Haskell.Liquid.State (State (..), evalState, execState, get, gets, put, modify) where

{-@ data State s a <pre :: s -> Bool, post :: s -> a -> s -> Bool> = State
      { runState :: before:s<pre> -> (a, s)<\result -> {after:s<post before result> | true}> }
  @-}
data State s a = State {runState :: s -> (a, s)}

{-@ instance Functor (State s) where
      fmap :: forall <pre :: s -> Bool, inner :: s -> a -> s -> Bool, maps :: a -> b -> Bool, post :: s -> b -> s -> Bool>.
              {before :: s<pre>, x :: a, y :: b<maps x> |- s<inner before x> <: s<post before y>}
              (input:a -> b<maps input>) -> State <pre, inner> s a -> State <pre, post> s b
  @-}
instance Functor (State s) where
  fmap f (State step) = State (\before -> case step before of (x, after) -> (f x, after))

{-@ instance Applicative (State s) where
      pure :: forall <pre :: s -> Bool>.
              x:a -> State <pre, {\before result after -> result = x && after = before}> s a
  @-}
instance Applicative (State s) where
  pure x = State (\before -> (x, before))
  State first <*> State second = State $ \before ->
    case first before of (f, between) -> case second between of (x, after) -> (f x, after)

-- The bounds say that the first action establishes what the second one needs, and that the two
-- postconditions compose to the whole one.
{-@ instance Monad (State s) where
      (>>=) :: forall < pre :: s -> Bool, first :: s -> a -> s -> Bool, passed :: a -> Bool
                      , needed :: a -> s -> Bool, second :: a -> s -> b -> s -> Bool, post :: s -> b -> s -> Bool >.
               {before :: s<pre>, x :: a, between :: s<first before x> |- {v:a | v = x} <: a<passed>}
               {before :: s<pre>, x :: a |- s<first before x> <: s<needed x>}
               {before :: s<pre>, x :: a, between :: s<first before x>, y :: b |- s<second x between y> <: s<post before y>}
               State <pre, first> s a
            -> (input:a<passed> -> State <{v:s<needed input> | true}, \start result -> {v:s<second input start result> | true}> s b)
            -> State <pre, post> s b;
      (>>) :: forall < pre :: s -> Bool, first :: s -> a -> s -> Bool
                     , needed :: s -> Bool, second :: s -> b -> s -> Bool, post :: s -> b -> s -> Bool >.
              {before :: s<pre>, x :: a |- s<first before x> <: s<needed>}
              {before :: s<pre>, x :: a, between :: s<first before x>, y :: b |- s<second between y> <: s<post before y>}
              State <pre, first> s a -> State <needed, second> s b -> State <pre, post> s b;
      return :: forall <pre :: s -> Bool>.
                x:a -> State <pre, {\before result after -> result = x && after = before}> s a
  @-}
instance Monad (State s) where
  State first >>= continue = State $ \before ->
    case first before of (x, between) -> case continue x of State second -> second between
  State first >> State second = State (\before -> case first before of (_, between) -> second between)
  return x = State (\before -> (x, before))

{-@ get :: forall <pre :: s -> Bool>. State <pre, {\before result after -> result = before && after = before}> s s @-}
get :: State s s
get = State (\before -> (before, before))

{-@ gets :: forall <pre :: s -> Bool, views :: s -> a -> Bool, post :: s -> a -> s -> Bool>.
            {before :: s<pre>, x :: a<views before> |- {v:s | v = before} <: s<post before x>}
            (state:s<pre> -> a<views state>) -> State <pre, post> s a
  @-}
gets :: (s -> a) -> State s a
gets view = State (\before -> (view before, before))

{-@ put :: forall <pre :: s -> Bool>. new:s -> State <pre, {\before result after -> after = new}> s () @-}
put :: s -> State s ()
put new = State (\_ -> ((), new))

{-@ modify :: forall <pre :: s -> Bool, steps :: s -> s -> Bool, post :: s -> () -> s -> Bool>.
              {before :: s<pre>, x :: () |- s<steps before> <: s<post before x>}
              (state:s<pre> -> s<steps state>) -> State <pre, post> s ()
  @-}
modify :: (s -> s) -> State s ()
modify step = State (\before -> ((), step before))

{-@ evalState :: forall <pre :: s -> Bool, post :: s -> a -> s -> Bool, yields :: s -> a -> Bool>.
                 {before :: s<pre>, x :: a, after :: s<post before x> |- {v:a | v = x} <: a<yields before>}
                 State <pre, post> s a -> start:s<pre> -> a<yields start>
  @-}
evalState :: State s a -> s -> a
evalState (State step) start = case step start of (x, _) -> x

{-@ execState :: forall <pre :: s -> Bool, post :: s -> a -> s -> Bool, reaches :: s -> s -> Bool>.
                 {before :: s<pre>, x :: a |- s<post before x> <: s<reaches before>}
                 State <pre, post> s a -> start:s<pre> -> s<reaches start>
  @-}
execState :: State s a -> s -> s
execState (State step) start = case step start of (_, after) -> after
