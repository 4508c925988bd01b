-- | One function may both swap its arguments and do the work.
module SwappedArgumentsBroken where

data Side = Flexible | Rigid

{-@ measure rank @-}
{-@ rank :: Side -> Nat @-}
rank :: Side -> Int
rank Flexible = 0
rank Rigid = 1

{-@ orient :: a:Side -> Side -> Bool / [rank a] @-}
orient :: Side -> Side -> Bool
orient Flexible _ = True
orient a b@Flexible = orient a b
--                           ^ error[termination]
orient _ _ = False
