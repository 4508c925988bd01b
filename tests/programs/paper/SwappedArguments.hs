-- | One function may both swap its arguments and do the work.
module SwappedArguments where

data Side = Flexible | Rigid

{-@ measure rank @-}
{-@ rank :: Side -> Nat @-}
rank :: Side -> Int
rank Flexible = 0
rank Rigid = 1

{-@ orient :: a:Side -> Side -> Bool / [rank a] @-}
orient :: Side -> Side -> Bool
orient Flexible _ = True
orient a b@Flexible = orient b a
orient _ _ = False
