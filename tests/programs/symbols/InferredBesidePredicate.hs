module InferredBesidePredicate (shares) where

{-@ inverse :: Pos -> Int @-}
inverse :: Int -> Int
inverse n = 100 `div` n

{-@ step :: forall <p :: Int -> Bool>. Int -> Int<p> -> (Int<p> -> Int) -> Maybe _ -> Int @-}
step :: Int -> Int -> (Int -> Int) -> Maybe Int -> Int
step n x f earlier
  | n > 0 = step (n - 1) 1 inverse (Just x)
  | Just y <- earlier = f x + y
  | otherwise = 0

shares :: Int
shares = step 1 0 id Nothing
