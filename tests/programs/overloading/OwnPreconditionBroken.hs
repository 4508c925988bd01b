-- | `map` and `describe` may call the instance on a `Share` of zero.
module OwnPreconditionBroken where

data Share = Share Int

{-@ measure heads @-}
heads :: Share -> Int
heads (Share n) = n

class Priced a where
  price :: a -> Int

instance Priced Share where
  {-@ price :: {s:Share | heads s > 0} -> Int @-}
  price (Share n) = 100 `div` n
-- error[postcondition]

prices :: [Share] -> [Int]
prices shares = map price shares
--                  ^^^^^ error[precondition]: heads s > 0

describe :: Priced a => a -> String
describe x = show (price x)

nobody :: String
nobody = describe (Share 0)
--       ^^^^^^^^ error[precondition]: this call hands an instance to code that may call `price` without `heads s > 0`
