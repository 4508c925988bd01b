-- | No clause covers `Green` with `Nothing`.
module CompleteNestedPatternsBroken where

data Light = Red | Amber | Green

step :: (Light, Bool) -> Maybe Light -> Int
step (Red, _) Nothing = 0
-- error[totality]: `step` has no equation for some inputs
step (_, True) (Just _) = 1
step (Amber, _) Nothing = 2
step (_, False) (Just _) = 4
