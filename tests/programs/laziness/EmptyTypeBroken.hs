-- | The refutation of `undefined` is never forced, so it says nothing of `n`.
module EmptyTypeBroken where

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

{-@ refute :: Never -> {v:() | false} @-}
refute :: Never -> ()
refute (Never _) = ()

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = let unused = refute undefined in n
--                                           ^ error[postcondition]: v >= 0
