-- | `cons` binds less tightly than `-.`.
module LibraryFixityBroken where

import qualified Data.Text as T
infixl 6 -.
{-@ (-.) :: a:T.Text -> n:Nat -> {v:T.Text | tlen v = (if n < tlen a then tlen a - n else 0)} @-}
(-.) :: T.Text -> Int -> T.Text
a -. n = T.drop n a
probe = if T.null ('a' `T.cons` T.empty -. 1) then 0 else error "x"
--                                                              ^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
probe :: Int
