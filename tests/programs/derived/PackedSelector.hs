module PackedSelector where

{-@ data Step = forall <p :: Int -> Bool>. Step {seed :: Int<p>} | Idle @-}
data Step = Step {seed :: Int} | Idle

seedOf :: Step -> Int
seedOf Idle = 0
seedOf step = seed step
