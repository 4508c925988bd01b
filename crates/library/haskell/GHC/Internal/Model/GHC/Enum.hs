-- | An enumeration of 'Int' ends.
module GHC.Internal.Model.GHC.Enum where

{-@ lazy intsFrom @-}
intsFrom :: Int -> [Int]
intsFrom low = low `seq` low : if low == 9223372036854775807 then [] else intsFrom (low + 1)
