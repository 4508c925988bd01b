-- | The default method proves `false` by calling itself through `retry`.
module DefaultMethodBroken where

class Source a where
  {-@ fetch :: a -> {v:Int | false} @-}
  fetch :: a -> Int
  fetch x = retry x

{-@ retry :: Source a => a -> {v:Int | false} @-}
retry :: Source a => a -> Int
retry x = fetch x

instance Source ()
--       ^^^^^^^^^ warning[unsupported]: the default of `fetch` may call itself through this instance

{-@ index :: Int -> Nat @-}
index :: Int -> Int
index n = let unused = retry () in n
