-- | Each name starts with the status that it should get.
module Wrappers where

import Data.Functor.Identity
import Data.Semigroup

data Day = Saturday | Sunday deriving (Eq, Ord, Enum)

uncheckedNext :: Identity Day -> Identity Day
uncheckedNext = succ

uncheckedNumbered :: Int -> Max Day
uncheckedNumbered = toEnum

verifiedNumber :: Identity Day -> Int
verifiedNumber = fromEnum

verifiedNext :: Identity Integer -> Identity Integer
verifiedNext = succ
