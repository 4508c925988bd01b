module PartialSelector where

data Shape = Circle {radius :: Int} | Square {side :: Int}

diameter :: Shape -> Int
diameter s = 2 * radius s
--                      ^ error[precondition]
