{-# OPTIONS_GHC -Wno-missing-methods #-}
{-@ LIQUID "--no-totality" @-}
module NumbersOfOwnType where

newtype Money = Money Int

instance Num Money

{-@ price :: {v:Money | v /= 0} @-}
--                           ^ warning[unsupported]
price :: Money
price = 3
