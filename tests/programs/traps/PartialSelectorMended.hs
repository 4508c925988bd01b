module PartialSelectorMended where

data Shape = Circle {radius :: Int} | Square {side :: Int}

diameter :: Shape -> Int
diameter s@Circle {} = 2 * radius s
diameter s = side s
