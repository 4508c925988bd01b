module OwnPreconditionOfLibraryClass where

data Share = Share Int

{-@ measure heads @-}
heads :: Share -> Int
heads (Share n) = n

instance Show Share where
  {-@ show :: {s:Share | heads s > 0} -> String @-}
  show (Share n) = show (100 `div` n)

half :: String
half = show (Share 2)
