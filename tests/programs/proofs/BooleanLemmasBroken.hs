module BooleanLemmasBroken where

import Control.Exception (ArithException (..), throw)

{-@ positive :: n:Pos -> {v:Bool | n > 0} @-}
positive :: Int -> Bool
positive _ = False

-- The right operand lends its facts, so its precondition is asked on every path.
{-@ both :: Pos -> n:Int -> {v:Bool | n > 0} @-}
both :: Int -> Int -> Bool
both m n = positive m && positive n
--                                ^ error[precondition]: this argument may not meet what `positive` requires: `n > 0`

-- A test protects the lemma, which then tells nothing where the test fails.
{-@ tested :: n:Int -> {v:Bool | n > 0} @-}
tested :: Int -> Bool
tested n = n > 0 && positive n
--         ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `tested` may not satisfy `n > 0`

{-@ insist :: n:Int -> {v:Bool | n > 0} @-}
insist :: Int -> Bool
insist n = if n > 0 then True else throw Overflow

-- The operand that would throw is never evaluated.
{-@ skipped :: n:Int -> {v:Bool | n > 0} @-}
skipped :: Int -> Bool
skipped n = positive 1 && insist n
--          ^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `skipped` may not satisfy `n > 0`
