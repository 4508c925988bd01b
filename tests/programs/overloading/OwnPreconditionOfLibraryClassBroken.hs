-- | The library's `print`, and its `show` of a list, call the instance on a `Share` of zero.
module OwnPreconditionOfLibraryClassBroken where

data Share = Share Int

{-@ measure heads @-}
heads :: Share -> Int
heads (Share n) = n

instance Show Share where
  {-@ show :: {s:Share | heads s > 0} -> String @-}
  show (Share n) = show (100 `div` n)

listed :: String
listed = show [Share 0]
--       ^^^^ error[precondition]: this call hands an instance to code that may call `show` without `heads s > 0`

printed :: IO ()
printed = print (Share 0)
--        ^^^^^ error[precondition]: this call hands an instance to code that may call `show` without `heads s > 0`
