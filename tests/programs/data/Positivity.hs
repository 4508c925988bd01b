module Positivity where

data Object = Object (Int -> Object)
