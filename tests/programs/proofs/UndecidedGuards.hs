{-@ LIQUID "--ple" @-}
{-@ LIQUID "--ple-with-undecided-guards" @-}
module UndecidedGuards where

{-@ reflect bit @-}
bit :: Bool -> Int
bit b = if b then 1 else 0

{-@ small :: b:Bool -> {bit b <= 1} @-}
small :: Bool -> ()
small _ = ()
