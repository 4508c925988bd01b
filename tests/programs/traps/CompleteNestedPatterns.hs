module CompleteNestedPatterns where

data Light = Red | Amber | Green

step :: (Light, Bool) -> Maybe Light -> Int
step (Red, _) Nothing = 0
step (_, True) (Just _) = 1
step (Amber, _) Nothing = 2
step (Green, _) Nothing = 3
step (_, False) (Just _) = 4
