module RestatedImport where

import Shares

{-@ data Parts = Parts {v:Int | v >= 1} @-}

{-@ data Queue [waiting] @-}

{-@ measure waiting @-}
{-@ waiting :: Queue -> Nat @-}
waiting :: Queue -> Int
waiting Empty = 0
waiting (Next _ rest) = 1 + waiting rest

alone :: Int
alone = front (Next 1 Empty)

{-@ score :: Scored a => a -> Int @-}

instance Scored Bool where
  score _ = 1
