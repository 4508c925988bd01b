module ImportedData where

import Data.Monoid (Any (..))

{-@ data Any = Any {getAny :: Bool} @-}

{-@ gate :: Nat -> Nat @-}
gate :: Int -> Int
gate n = case mempty of Any open -> if open then 0 else n
