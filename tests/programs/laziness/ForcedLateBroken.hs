-- Each callee fails before it evaluates the argument whose type rules the failure out.
module ForcedLateBroken where

import Control.Exception

{-@ checked :: xs:[Int] -> Int -> {v:Nat | v < len xs} @-}
checked :: [Int] -> Int -> Int
checked xs i = if 0 <= i && i < length xs then i else throw Overflow

{-@ offset :: xs:[Int] -> {v:Nat | v < len xs} -> Int @-}
offset :: [Int] -> Int -> Int
offset xs i = head xs + xs !! i

byOperand :: Int
byOperand = offset [] (checked [] 0)
--                     ^^^^^^^^^^^^ error[precondition]: this may not return, yet `v >= 0` would be assumed of it before it is evaluated

{-@ shifted :: xs:[Int] -> {v:Nat | v < len xs} -> Int @-}
shifted :: [Int] -> Int -> Int
shifted (x : _) i = i + x

byMatch :: Int
byMatch = shifted [] (checked [] 0)
--                    ^^^^^^^^^^^^ error[precondition]: this may not return, yet `v >= 0` would be assumed of it before it is evaluated

tested :: (a -> Bool) -> a -> Int
tested test x = if test x then x `seq` 1 else x `seq` 0

byCallback :: Int
byCallback = tested (\_ -> 1 `div` (0 :: Int) > 0) (throw Overflow :: Int)
--                                  ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`, where `y` is the argument

{-@ data Never = Never {reason :: {v:Int | false}} @-}
data Never = Never {reason :: Int}

instance Show Never where
  show _ = replicate (1 `div` 0) '!'

shorter :: Show a => a -> a -> a
shorter x y = if length (show x) < 5 then x else y

byMethod :: Int
byMethod = reason (shorter (throw Overflow) (throw Overflow))
--                          ^^^^^^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
--                                           ^^^^^^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
