-- Each call may throw if it is forced. It never is, so it must not excuse the division.
module FailingCaseBroken where

import Control.Exception (ErrorCall (..), throw)

{-@ first :: xs:[Int] -> {v:Int | len xs > 0} @-}
first :: [Int] -> Int
first [] = throw (ErrorCall "empty")
first (x : _) = x

{-@ second :: xs:[Int] -> {v:Int | len xs > 1} @-}
second :: [Int] -> Int
second [] = throw (ErrorCall "empty")
second [_] = throw (ErrorCall "too short")
second (_ : y : _) = y

{-@ zeroLast :: xs:[Int] -> {v:Int | len xs > 0 && false} @-}
zeroLast :: [Int] -> Int
zeroLast [] = throw (ErrorCall "empty")
zeroLast (_ : rest) = zeroLast rest

guarded :: Bool -> [Int] -> Int
guarded strict [] | strict = 0
guarded _ xs = let unused = first xs in const (1 `div` length xs) unused
--                                                     ^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

otherColumn :: Bool -> [Int] -> Int
otherColumn True [] = 0
otherColumn _ xs = let unused = first xs in const (1 `div` length xs) unused
--                                                         ^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

twoAtOnce :: [Int] -> [Int] -> Int
twoAtOnce [] [] = 0
twoAtOnce xs ys = let unused = first xs + first ys in const (1 `div` (length xs * length ys)) unused
--                                                                    ^^^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

anotherFailure :: [Int] -> Int
anotherFailure [] = 0
anotherFailure xs = let unused = second xs in const (1 `div` (length xs - 1)) unused
--                                                            ^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

failsDeeper :: [Int] -> Int
failsDeeper [] = 0
failsDeeper xs = let unused = zeroLast xs in const (1 `div` 0) unused
--                                                          ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`, where `y` is the argument
