{-# LANGUAGE GADTs #-}
module ClaimedMeasure where
{-@ measure m :: T -> Int @-}
{-@ data T where
      C :: {v:T | m v = 1} @-}
data T where { C :: T }
{-@ one :: {v:T | m v = 1} @-}
one :: T
one = C
