module QueuesBroken where

import Data.Foldable (toList)
import Data.Sequence (Seq (..), ViewL (..), (|>))
import qualified Data.Sequence as Seq

{-@ push :: limit:Nat -> a -> {old:Seq a | len old <= limit} -> {new:Seq a | 0 < len new && len new <= limit} @-}
push :: Int -> a -> Seq a -> Seq a
push limit x window
  | Seq.length window < limit = window |> x
  | otherwise = case window of _ :<| rest -> rest |> x
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case

{-@ rotate :: old:Seq a -> {new:Seq a | len new == len old} @-}
rotate :: Seq a -> Seq a
rotate Empty = Empty
rotate (x :<| rest) = x :<| (rest :|> x)
--                    ^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `rotate` may not satisfy `len new == len old`

isPalindrome :: Eq a => Seq a -> Bool
isPalindrome (first :<| rest) | middle :|> final <- rest = first == final && isPalindrome (first :<| rest)
--                                                                                         ^^^^^^^^^^^^^^ error[termination]: this call of `isPalindrome` may not terminate, as its metric may not decrease
isPalindrome _ = True

total :: Seq Int -> Int
total queue = case Seq.viewl queue of
  EmptyL -> 0
  x :< rest -> x + total (rest |> x)
--                        ^^^^^^^^^ error[termination]: this call of `total` may not terminate, as its metric may not decrease

{-@ add :: xs:Seq Int -> {ys:Seq Int | len ys == len xs} -> {v:Seq Int | len v == len xs} @-}
add :: Seq Int -> Seq Int -> Seq Int
add xs ys = Seq.mapWithIndex (\i x -> x + Seq.index ys (i + 1)) xs
--                                                      ^^^^^ error[precondition]: this argument may not meet what `index` requires: `i < len ys`

means :: Seq Int -> [Int]
means xs = [sum chunk `div` length chunk | chunk <- toList (Seq.chunksOf 0 xs)]
--                                                                         ^^ error[precondition]: this argument may not meet what `chunksOf` requires: `len xs == 0`

inverses :: Seq Double -> Seq Double
inverses = fmap recip . Seq.filter (>= 0)
--              ^^^^^ error[precondition]: `fmap` may give `recip` an argument that does not meet what it requires: `x /= 0`
