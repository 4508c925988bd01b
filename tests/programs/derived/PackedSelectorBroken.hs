-- | `Idle` has no `seed`.
module PackedSelectorBroken where

{-@ data Step = forall <p :: Int -> Bool>. Step {seed :: Int<p>} | Idle @-}
data Step = Step {seed :: Int} | Idle

seedOf :: Step -> Int
seedOf step = seed step
--                 ^^^^ error[precondition]: step is Step
