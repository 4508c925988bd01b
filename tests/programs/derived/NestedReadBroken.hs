-- | The derived `Read` of `Config` makes `Threads 0`.
module NestedReadBroken where

{-@ data Threads = Threads Pos @-}
data Threads = Threads Int deriving Read

data Config = Config Threads deriving Read

{-@ workers :: String -> Pos @-}
workers :: String -> Int
workers text = case reads text of
--                  ^^^^^ error[precondition]: the derived `Read` instance of `Threads` may break `v > 0`
  (Config (Threads n), _) : _ -> n
  [] -> 1
