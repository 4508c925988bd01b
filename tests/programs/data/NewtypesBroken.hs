module NewtypesBroken where

{-@ newtype Percent = Percent {amount :: {v:Int | 0 <= v && v <= 100}} @-}
newtype Percent = Percent Int

remainder :: Percent -> Percent
remainder (Percent n) = Percent (99 - n)
--                               ^^^^^^ error[precondition]
