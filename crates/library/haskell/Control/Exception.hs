-- | Exceptions. Throwing one is deliberate, so it needs no proof.
module Control.Exception
  ( Exception (..), SomeException (..), IOException, ArithException (..), ErrorCall (..)
  , AssertionFailed (..), Handler (..), throw, throwIO, ioError, catch, catches, catchJust, handle
  , handleJust, try, tryJust, evaluate, mask, mask_, assert, bracket, bracket_, bracketOnError
  , finally, onException
  ) where

import Data.Typeable
import GHC.Internal.Base (assert)
import GHC.Internal.IO (IOException)

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException problem) = cast problem
  displayException = show

data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec precedence (SomeException problem) = showsPrec precedence problem

instance Exception SomeException where
  toException = id
  fromException = Just
  displayException (SomeException problem) = displayException problem

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

newtype ErrorCall = ErrorCall String deriving (Eq, Ord)
newtype AssertionFailed = AssertionFailed String

instance Show ErrorCall where
  show (ErrorCall message) = message

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception IOException
instance Exception ArithException
instance Exception ErrorCall
instance Exception AssertionFailed

data Handler a = forall e. Exception e => Handler (e -> IO a)

{-@ lazy throw @-}
throw :: Exception e => e -> a
throw problem = throwing problem

{-@ lazy throwing @-}
foreign import prim "Exceptions.throw" throwing :: Exception e => e -> a

foreign import prim "Exceptions.throwIO" throwIO :: Exception e => e -> IO a
foreign import prim "Exceptions.catch" catch :: Exception e => IO a -> (e -> IO a) -> IO a

catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \problem -> foldr (offer problem) (throwIO problem) handlers
  where
    offer :: SomeException -> Handler b -> IO b -> IO b
    offer problem (Handler recover) others = maybe others recover (fromException problem)

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action recover = action `catch` \problem -> maybe (throwIO problem) recover (select problem)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle = flip catch

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select = flip (catchJust select)

try :: Exception e => IO a -> IO (Either e a)
try = tryJust Just

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (\problem -> return (Left problem))

evaluate :: a -> IO a
evaluate x = return () >>= \_ -> return $! x

mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action id

mask_ :: IO a -> IO a
mask_ action = action

foreign import prim "Exceptions.onException" onException :: IO a -> IO b -> IO a

finally :: IO a -> IO b -> IO a
finally action cleanUp = onException action cleanUp <* cleanUp

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ acquire release use = acquire >> (use `finally` release)
