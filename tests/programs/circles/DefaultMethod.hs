module DefaultMethod where

class Source a where
  {-@ fetch :: a -> Nat @-}
  fetch :: a -> Int
  fetch _ = 0

{-@ retry :: Source a => a -> Nat @-}
retry :: Source a => a -> Int
retry x = fetch x

instance Source ()

{-@ index :: Int -> Nat @-}
index :: Int -> Int
index n = retry ()
