module Stream where

import Prelude hiding (repeat)

data List a = N | C a (List a)

{-@ measure isCons @-}
isCons :: List a -> Bool
isCons N = False
isCons (C _ _) = True

{-@ data List a <p :: List a -> Bool> = N | C {first :: a, rest :: List <p> a <<p>>} @-}

{-@ type Stream a = {xs:List <{\v -> isCons v}> a | isCons xs} @-}

{-@ lazy repeat @-}
{-@ repeat :: a -> Stream a @-}
repeat :: a -> List a
repeat x = C x (repeat x)

{-@ second :: Stream a -> a @-}
second :: List a -> a
second (C _ (C x _)) = x

{-@ copy :: Nat -> Nat @-}
copy :: Int -> Int
copy n = second (repeat n)
