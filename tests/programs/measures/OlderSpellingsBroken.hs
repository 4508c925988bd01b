module OlderSpellingsBroken where

{-@ measure isNil :: [a] -> Prop
      isNil ([]) = true
      isNil (x:xs) = false
  @-}

{-@ empty :: xs:[a] -> {v:Bool | (Prop v) <=> (isNil xs)} @-}
empty :: [a] -> Bool
empty _ = False
--        ^^^^^ error[postcondition]: the result of `empty` may not satisfy `v <=> isNil xs`

{-@ size :: x:Int -> {v:Int | v = (x > 0 ? x : 0 - x)} @-}
size :: Int -> Int
size x = if x > 0 then negate x else x
--                     ^^^^^^^^ error[postcondition]: the result of `size` may not satisfy `v == (if x > 0 then x else 0 - x)`
--                                   ^ error[postcondition]: the result of `size` may not satisfy `v == (if x > 0 then x else 0 - x)`
