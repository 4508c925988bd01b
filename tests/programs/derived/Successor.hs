module Successor where

data Day = Friday | Saturday | Sunday deriving (Enum)

tomorrow :: Day -> Day
tomorrow Sunday = Friday
tomorrow d = succ d
