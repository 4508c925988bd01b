-- | Each function steps outside the three constructors.
module EnumOfDerivedBroken where

data Light = Red | Amber | Green deriving (Eq, Enum)

next :: Light -> Light
next light = if light == Amber then Red else succ light
--                                                ^^^^^ error[precondition]: light /= Green

previous :: Light -> Light
previous Amber = Green
previous light = pred light
--                    ^^^^^ error[precondition]: light /= Red

phase :: Int -> Light
phase n = toEnum (n `mod` 4)
--                ^^^^^^^^^ error[precondition]: v < 3
