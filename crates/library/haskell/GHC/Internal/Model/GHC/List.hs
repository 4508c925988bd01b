{-@ LIQUID "--no-termination" @-}

-- | Functions on lists, no stricter than the real ones.
module GHC.Internal.Model.GHC.List where

import Prelude hiding (foldl', reverse, scanl)

-- | Not every version of the real one evaluates the start.
foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' _ total [] = total
foldl' f total (x : xs) = let next = f total x in next `seq` foldl' f next xs

scanl, scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl f total xs = total : case xs of
  [] -> []
  x : rest -> scanl f (f total x) rest
scanl' f total xs = total `seq` (total : case xs of { [] -> []; x : rest -> scanl' f (f total x) rest })

reverse :: [a] -> [a]
reverse = onto []
  where
    onto done [] = done
    onto done (x : xs) = onto (x : done) xs
