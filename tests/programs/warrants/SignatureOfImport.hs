module SignatureOfImport where

{-@ reverse :: xs:[a] -> {v:[a] | len v >= len xs} @-}

{-@ total :: [Int] -> Nat @-}
total :: [Int] -> Int
total xs = length (reverse xs)
