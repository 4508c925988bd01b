module EmptyType where

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

{-@ refute :: Never -> {v:() | false} @-}
refute :: Never -> ()
refute (Never _) = ()

{-@ natural :: Never -> Int -> Nat @-}
natural :: Never -> Int -> Int
natural never n = case refute never of () -> n
