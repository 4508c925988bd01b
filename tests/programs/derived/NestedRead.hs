module NestedRead where

{-@ data Threads = Threads Pos @-}
data Threads = Threads Int

instance Read Threads where
  readsPrec d text = [(Threads n, rest) | (n, rest) <- readsPrec d text, n > 0]

data Config = Config Threads deriving Read

{-@ workers :: String -> Pos @-}
workers :: String -> Int
workers text = case reads text of
  (Config (Threads n), _) : _ -> n
  [] -> 1
