-- | Generic and derived code reach an instance that takes the successor of the last day.
module IndirectInstanceBroken where

data Day = Friday | Saturday | Sunday deriving (Enum)

data Next a = Next a

instance Enum a => Show (Next a) where
  show (Next x) = show (fromEnum (succ x))

data Plan a = Plan (Next a) deriving (Show)

describe :: Enum a => a -> String
describe x = show (Next x)

called :: () -> String
called _ = describe Sunday
-- error[precondition]

derived :: () -> String
derived _ = show (Plan (Next Sunday))
-- error[precondition]
