module EnumOfDerived where

data Light = Red | Amber | Green deriving (Eq, Enum)

next :: Light -> Light
next light = if light == Green then Red else succ light

previous :: Light -> Light
previous Red = Green
previous light = pred light

phase :: Int -> Light
phase n = toEnum (n `mod` 3)
