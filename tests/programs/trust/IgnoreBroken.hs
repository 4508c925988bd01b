module IgnoreBroken where

first :: [a] -> a
first xs = head xs
--              ^^ error[precondition]
