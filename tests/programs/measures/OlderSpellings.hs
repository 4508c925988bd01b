-- | `Prop` for `Bool`, and `(p ? a : b)` for a conditional.
module OlderSpellings where

{-@ measure isNil :: [a] -> Prop
      isNil ([]) = true
      isNil (x:xs) = false
  @-}

{-@ empty :: xs:[a] -> {v:Bool | (Prop v) <=> (isNil xs)} @-}
empty :: [a] -> Bool
empty [] = True
empty _ = False

{-@ size :: x:Int -> {v:Int | v = (x > 0 ? x : 0 - x)} @-}
size :: Int -> Int
size x = if x > 0 then x else negate x
