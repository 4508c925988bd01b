{-@ LIQUID "--string-theory" @-}
module StringsBroken where

{-@ greeting :: {s:String | strLen s = 3} @-}
greeting :: String
greeting = "hi"
--         ^^^^ error[postcondition]: the result of `greeting` may not satisfy `strLen s == 3`

{-@ swapped :: a:String -> b:String -> {v:String | v = concatString a b} @-}
swapped :: String -> String -> String
swapped a b = b ++ a
--            ^^^^^^ error[postcondition]: the result of `swapped` may not satisfy `v == concatString a b`

{-@ slice :: s:String -> start:Int -> n:Int -> {v:String | v = subString s start n} @-}
slice :: String -> Int -> Int -> String
slice s start n = take n (drop start s)
--                ^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `slice` may not satisfy `v == subString s start n`

{-@ closed :: String -> {v:String | strPrefixOf ">" v} @-}
closed :: String -> String
closed text = text ++ ">"
--            ^^^^^^^^^^^ error[postcondition]: the result of `closed` may not satisfy `strPrefixOf ">" v`

{-@ initial :: {s:String | strContains "ab" s} -> Char @-}
initial :: String -> Char
initial s = head s
--               ^ error[precondition]: this argument may not meet what `head` requires: `strLen s > 0`
