module PositivityBroken where

data Object = Object (Object -> Int)
--   ^^^^^^ error[positivity]
