-- | The import's code relies on its own annotations, whatever an importer says.
module RestatedImportBroken where

import Shares

{-@ data Parts = Parts Int @-}
-- error[postcondition]: `Parts` comes from another module

{-@ data Queue [waiting] @-}

{-@ measure waiting @-}
{-@ waiting :: Queue -> Nat @-}
waiting :: Queue -> Int
waiting Empty = 0
waiting (Next _ rest) = 1 + waiting rest

alone :: Int
alone = front (Next 0 Empty)
-- error[precondition]

{-@ score :: Scored a => a -> Int @-}

instance Scored Bool where
  score _ = -1
-- error[postcondition]
