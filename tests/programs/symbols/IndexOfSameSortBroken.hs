-- | What holds of every `T Int` says nothing of a `T Integer`.
{-# LANGUAGE GADTs #-}
module IndexOfSameSortBroken where

data T a where { L :: T Int; M :: T Integer; N :: T a -> T a }
{-@ measure leaf @-}
{-@ leaf :: T Int -> Nat @-}
leaf :: T Int -> Int
leaf L = 0
leaf (N t) = leaf t
leaf _ = -1
f :: T Int -> T Integer -> Int
f ns (N M) | leaf ns == 0 = error "x"
--                                ^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
f _ _ = 0
probe = f L (N M)
