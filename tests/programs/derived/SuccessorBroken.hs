-- | `Sunday` has no successor.
module SuccessorBroken where

data Day = Friday | Saturday | Sunday deriving (Enum)

tomorrow :: Day -> Day
tomorrow d = succ d
--                ^ error[precondition]: d /= Sunday
