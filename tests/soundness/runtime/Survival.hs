-- | Runs the functions of a program that was not written to be tested. Any part of such a test may
-- itself fail or loop, so the parts are kept apart, and only the call can be at fault.
module Survival (survive, constructor, selector, predicate, anything, library, unfit) where

import Control.Exception
import Data.Char (ord)
import Data.List (foldl', isInfixOf)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import qualified Data.Set as Set
import Logic
import Refinement
import Sample
import System.Mem (disableAllocationLimit, enableAllocationLimit, setAllocationCounter)
import System.Timeout (timeout)
import Value

data Trial
  = -- | With whether the result could be held against its type.
    Returned Bool
  | Broke String
  | Endless String
  | -- | It shows nothing, and was costly or not.
    Void Bool String

-- | The test went wrong while the program was running.
newtype Fault = Fault String deriving (Show)

instance Exception Fault

-- | Prints a line as @Trial@ does. @held@ comes with the number of calls that returned, and of
-- results that were judged. The inputs depend on the name only, so mutants get the same ones.
survive :: String -> String -> Int -> Type -> Value -> IO ()
survive label name count specification f = do
  finished <- timeout 60000000 (go 0 0 "no input meets its precondition" (map (branch (seed name)) [1 .. count]))
  let (status, details) = maybe ("unusable", "it takes too long") id finished
  putStrLn (label ++ "\t" ++ status ++ "\t" ++ unwords (words (take 400 details)))
  where
    go :: Int -> Int -> String -> [Seed] -> IO (String, String)
    go 0 _ why [] = pure ("unusable", why)
    go returned judged _ [] = pure ("held", show returned ++ " " ++ show judged)
    go returned judged why (from : rest) = do
      outcome <- trial specification f from
      case outcome of
        Returned isJudged -> go (returned + 1) (judged + fromEnum isJudged) why rest
        Broke how -> pure ("broke", how)
        Endless how -> pure ("endless", how)
        Void isCostly reason -> go returned judged reason (if isCostly then take (length rest `div` 4) rest else rest)

trial :: Type -> Value -> Seed -> IO Trial
trial specification f from = do
  drawn <- limited (let input = arguments specification from in maybe () (force . list . fst) input `seq` input)
  case drawn of
    Left problem -> Void (isExhaustion problem) <$> describe problem
    Right Nothing -> pure (Void False "no input meets its precondition")
    Right (Just (values, result)) -> do
      let value = applyAll f (map shielded values)
          after how = unwords (map render values ++ [how])
      returned <- limited (force value)
      case returned of
        Left problem
          | isExhaustion problem -> pure (Endless (after "does not return"))
          | otherwise -> do
              message <- describe problem
              pure (if isCrash problem message then Broke (after ("fails: " ++ message)) else Void False message)
        Right () -> do
          verdict <- limited (holds result value)
          pure $ case verdict of
            Right False
              | mayHaveOverflowed value -> Returned False
              | otherwise -> Broke (after ("returns " ++ render value))
            Right True -> Returned True
            Left _ -> Returned False

-- | Inputs are small, so a number next to a bound of 'Int' comes from @minBound@ or @maxBound@. The
-- checker takes 'Int' not to overflow there, as @abs minBound@ does.
mayHaveOverflowed :: Value -> Bool
mayHaveOverflowed (Number n) = abs (abs n - 2 ^ (63 :: Int)) < 1000
mayHaveOverflowed (Constructed _ fields) = any mayHaveOverflowed fields
mayHaveOverflowed _ = False

-- | Allocation is the fuel, as it does not depend on how busy the machine is.
limited :: a -> IO (Either SomeException a)
limited value = do
  setAllocationCounter 20000000
  tryJust unlessInterrupted (bracket_ enableAllocationLimit disableAllocationLimit (evaluate value))
  where
    unlessInterrupted problem = case fromException problem of
      Just (SomeAsyncException _) | not (isExhaustion problem) -> Nothing
      _ -> Just problem

isExhaustion :: SomeException -> Bool
isExhaustion problem
  | Just AllocationLimitExceeded <- fromException problem = True
  | Just NonTermination <- fromException problem = True
  | otherwise = False

-- | A message is code of the program too, and may fail in turn.
describe :: SomeException -> IO String
describe problem = either (const "an error") id <$> limited (sum (map ord message) `seq` message)
  where
    message = take 400 (displayException problem)

-- | Whether the checker promises that this cannot happen. It says nothing of exceptions that are
-- thrown on purpose, of malformed input, or of numbers that leave their range.
isCrash :: SomeException -> String -> Bool
isCrash problem message
  | Just (ErrorCallWithLocation _ place) <- fromException problem =
      not ("soundness/runtime" `isInfixOf` place || any (`isInfixOf` message) unpromised)
  | Just DivideByZero <- fromException problem = True
  | Just (PatternMatchFail _) <- fromException problem = True
  | Just (NoMethodError _) <- fromException problem = True
  | Just (RecSelError _) <- fromException problem = True
  | Just (RecConError _) <- fromException problem = True
  | Just (AssertionFailed _) <- fromException problem = True
  | otherwise = False
  where
    unpromised = ["Prelude.undefined", "Prelude.read", "is not a real number", "undefined array element"]

-- | A sampled function evaluates refinements when it is called, and those may fail.
shielded :: Value -> Value
shielded value = case mapException blame value of
  Function (Mapping f) -> function (shielded . f)
  Constructed name fields -> Constructed name (map shielded fields)
  other -> other
  where
    blame problem
      | Just (ErrorCall "the precondition of a function argument is broken") <- fromException problem = problem
      | Just (SomeAsyncException _) <- fromException problem = problem
      | otherwise = toException (Fault (displayException problem))

-- * What a program's own names mean in a refinement

curried :: Int -> ([Value] -> Value) -> Value
curried 0 body = body []
curried arity body = function (\x -> curried (arity - 1) (body . (x :)))

constructor :: String -> Int -> Value
constructor name arity = curried arity (Constructed name)

-- | A field, from its position in each constructor that has it.
selector :: [(String, Int)] -> Value
selector positions = function $ \value -> case value of
  Constructed name fields | Just position <- lookup name positions -> fields !! position
  _ -> unfit

-- | Stands for an abstract refinement of a signature, which must hold for every predicate. This
-- one is true of two in three values, with no pattern.
predicate :: String -> Int -> Value
predicate name arity = curried arity $ \values ->
  Truth (foldl' (\hash letter -> (hash * 31 + ord letter) `mod` 1009) 7 (name ++ concatMap render values) `mod` 3 /= 0)

anything :: Int -> Value
anything arity = curried arity (const (Truth True))

-- | A function of Data.Set or Data.Map.
library :: String -> Value
library name = case name of
  "Set.empty" -> SetOf Set.empty
  "Set.insert" -> toValue (Set.insert :: Value -> Set Value -> Set Value)
  "Set.delete" -> toValue (Set.delete :: Value -> Set Value -> Set Value)
  "Set.notMember" -> toValue (Set.notMember :: Value -> Set Value -> Bool)
  "Map.empty" -> MapOf Map.empty
  "Map.insert" -> toValue (Map.insert :: Value -> Value -> Map Value Value -> Map Value Value)
  "Map.delete" -> toValue (Map.delete :: Value -> Map Value Value -> Map Value Value)
  "Map.notMember" -> toValue (Map.notMember :: Value -> Map Value Value -> Bool)
  _ -> meaning name

unfit :: a
unfit = throw (Fault "a value does not fit its type, or no equation applies")
