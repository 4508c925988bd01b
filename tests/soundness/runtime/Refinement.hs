-- | Refinement types, as tests on values.
module Refinement
  ( Type (..), Numbers (..), Fields (..), independent, listOf, pairOf, maybeOf, eitherOf
  , enumeration, nonEmptyOf, unrelated, definedAs, convert, wrapsAround, holds, monitored
  ) where

import Data.Foldable (toList)
import qualified Data.Map as Map
import Value

data Type
  = Numeric Numbers
  | Boolean
  | Algebraic [(String, Fields)]
  | Sets Type
  | Maps Type Type
  | Arrow Type (Value -> Type)
  | Refined Type (Value -> Value)
  | -- | Has no refinement at any depth, so testing a value does not evaluate it.
    Plain Type

data Numbers
  = Integers
  | Naturals
  | Characters
  | -- | One of these, or now and then one of the others.
    Mostly [Integer] Numbers
  | -- | The least value, and how many there are. Conversion wraps around.
    Wrapping Integer Integer
  | Reals
  | UnsignedReals

-- | A constructor's fields, each of which may depend on those before it.
data Fields = End | Field Type (Value -> Fields)

independent :: [Type] -> Fields
independent = foldr (\field rest -> Field field (const rest)) End

type Relation = Value -> Value -> Value

unrelated :: Relation
unrelated _ _ = Truth True

-- | Each element is related to all that follow it.
listOf :: Relation -> Type -> Type
listOf related element = Algebraic [("[]", End), (":", Field element rest)]
  where
    rest x = independent [listOf related (Refined element (related x))]

nonEmptyOf :: Type -> Type
nonEmptyOf element = Algebraic [(":", independent [element, listOf unrelated element])]

pairOf :: Relation -> Type -> Type -> Type
pairOf related first second =
  Algebraic [(",", Field first (\x -> independent [Refined second (related x)]))]

maybeOf :: Type -> Type
maybeOf element = Algebraic [("Nothing", End), ("Just", independent [element])]

eitherOf :: Type -> Type -> Type
eitherOf left right = Algebraic [("Left", independent [left]), ("Right", independent [right])]

enumeration :: [String] -> Type
enumeration names = Algebraic [(name, End) | name <- names]

-- | Adds that the function agrees with a definition.
definedAs :: Value -> Type -> Type
definedAs definition (Plain inner) = definedAs definition inner
definedAs definition (Arrow parameter result) =
  Arrow parameter (\x -> definedAs (apply definition x) (result x))
definedAs definition result = Refined result (Truth . (== definition))

-- | The logic's @Num_convert@: it rounds down to an integer, and wraps at a fixed width.
convert :: Numbers -> Value
convert Reals = function id
convert UnsignedReals = function id
convert (Wrapping least count) = toValue (\x -> (floor (x :: Rational) - least) `mod` count + least)
convert _ = toValue (floor :: Rational -> Integer)

-- | The library's @WrapsAround@, of any number of this kind.
wrapsAround :: Numbers -> Value
wrapsAround Wrapping {} = Truth True
wrapsAround _ = Truth False

-- | Functions pass: they are tested when they are called.
holds :: Type -> Value -> Bool
holds (Refined base predicate) value = holds base value && fromValue (predicate value)
holds (Algebraic constructors) (Constructed name values) =
  maybe False (`fieldsHold` values) (lookup name constructors)
  where
    fieldsHold (Field field rest) (x : xs) = holds field x && fieldsHold (rest x) xs
    fieldsHold _ _ = True
holds (Sets member) (SetOf set) = all (holds member) set
holds (Maps key x) (MapOf entries) = all (holds key) (Map.keys entries) && all (holds x) (toList entries)
holds _ _ = True

-- | The same function, except that it stops when a call breaks its precondition.
monitored :: Logical a => String -> Type -> a -> a
monitored name specification = fromValue . watch False specification . toValue
  where
    watch isArgument (Arrow parameter result) f = function $ \x ->
      if holds parameter x
        then watch isArgument (result x) (apply f (argument parameter x))
        else broken
    watch isArgument result value = if isArgument && not (holds result value) then broken else value
    argument parameter@Arrow {} = watch True parameter
    argument _ = id
    broken = errorWithoutStackTrace ("the precondition of `" ++ name ++ "` is broken")
