{-# LANGUAGE ScopedTypeVariables #-}

-- | Throwing and catching.
module GHC.Internal.Model.Exceptions where

import Control.Exception (ArithException (..), AssertionFailed (..), ErrorCall (..), Exception (..), SomeException)
import Data.Maybe (isJust)
import GHC.Internal.Model.Core
import Prelude hiding (ioError)

{-@ lazy throwSome @-}
foreign import prim "throw" throwSome :: SomeException -> a

-- | Takes an action and its handler. The rest is what follows a division by zero, a call of
-- 'error' and any other fault, whose exception is not known. With 'Nothing' the fault stands.
foreign import prim "intercept" intercept
  :: IO a -> (SomeException -> IO a) -> Maybe (IO a) -> Maybe (IO a) -> Maybe (IO a) -> IO a

{-@ lazy throw @-}
throw :: Exception e => e -> a
throw problem = throwSome (toException problem)

throwIO :: Exception e => e -> IO a
throwIO problem = return () >>= \_ -> throw problem

-- | The message that GHC gives holds a call stack.
{-@ lazy failAssertion @-}
failAssertion :: String -> a
failAssertion _ = throw (AssertionFailed unknown)

ioError :: IOError -> IO a
ioError = throwIO

catch :: forall e a. Exception e => IO a -> (e -> IO a) -> IO a
catch action recover = intercept action thrown divided calledError other
  where
    thrown problem = maybe (throwIO problem) recover (fromException problem)
    divided = after (toException DivideByZero)
    -- The message that GHC gives may hold a call stack.
    calledError = after (toException (ErrorCall unknown))
    other = if any isJust [divided, calledError, after (toException (AssertionFailed unknown))] then Just unknown else Nothing
    after :: SomeException -> Maybe (IO a)
    after problem = fmap recover (fromException problem)

orElse :: IO a -> IO a -> IO a
orElse first second = first `catch` \(_ :: IOError) -> second

onException :: IO a -> IO b -> IO a
onException action cleanUp = intercept action thrown (Just (thrown (toException DivideByZero))) (Just (thrown calledError)) Nothing
  where
    thrown problem = cleanUp >> throwIO problem
    calledError = toException (ErrorCall unknown)
