-- | These tests say too little of the elements that are used.
module EachElementBroken where

import Data.List (find)

inverses :: [Int] -> [Int]
inverses xs = if any (> 0) xs then map (100 `div`) xs else []
--                                     ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

initials :: [String] -> String
initials names = if all null names then "" else map head names
--                                                  ^^^^ error[precondition]: `map` may give `head` an argument that does not meet what it requires: `len xs > 0`

shares :: [Int] -> [Int]
shares xs = if 1 `elem` xs then [] else map (100 `div`) xs
--                                          ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

checked :: [Int] -> [Int]
checked xs = case find (< 0) xs of
  Just _ -> []
  Nothing -> map (100 `div`) xs
--               ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

unlessQuiet :: Bool -> [Int] -> [Int]
unlessQuiet isQuiet xs
  | isQuiet, any (== 0) xs = []
  | otherwise = if isQuiet then [] else map (100 `div`) xs
--                                          ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

-- The function runs only if there is an element.
scaled :: [Int] -> [Int]
scaled xs = map (`div` length xs) (1 : xs)
--                     ^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

second :: (Int, Int) -> Int
second pair = if all (> 0) pair then 100 `div` fst pair else 0
--                                             ^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

data Code = Code {number :: Int}

instance Eq Code where
  _ == _ = True

{-@ data Code = Code {number :: Int} @-}

{-@ known :: [{v:Code | number v > 0}] -> Code -> Int @-}
known :: [Code] -> Code -> Int
known codes code = if code `elem` codes then 100 `div` number code else 0
--                                                     ^^^^^^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
