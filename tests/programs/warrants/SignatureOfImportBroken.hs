-- | The signature of the imported `sum` is false, and is not marked `assume`.
module SignatureOfImportBroken where

{-@ sum :: (Foldable t, Num a) => t a -> {v:a | v >= 0} @-}
--  ^^^ error[postcondition]: `sum` comes from another module, where it is not known to satisfy `v >= 0`

{-@ total :: [Int] -> Nat @-}
total :: [Int] -> Int
total xs = sum xs
