-- | The library builds `Any False`, which the refinement of the imported type denies.
module ImportedDataBroken where

import Data.Monoid (Any (..))

{-@ data Any = Any {getAny :: {v:Bool | v}} @-}
--             ^^^ error[postcondition]: `Any` comes from another module, where it is not known to satisfy `getAny`

{-@ gate :: Int -> Nat @-}
gate :: Int -> Int
gate n = case mempty of Any open -> if open then 0 else n
