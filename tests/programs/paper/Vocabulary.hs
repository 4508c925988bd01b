-- | Measures, opaque and reflected functions, for another module to use.
module Vocabulary where

import Data.Set (Set)
import qualified Data.Set as Set

data Term = Name Int | Call Term Term

{-@ measure names @-}
names :: Term -> Set Int
names (Name x) = Set.singleton x
names (Call f x) = Set.union (names f) (names x)

{-@ opaque-reflect domain @-}
domain :: [(Int, a)] -> Set Int
domain = Set.fromList . map fst

{-@ reflect isName @-}
isName :: Term -> Bool
isName (Name _) = True
isName _ = False

{-@ rename :: x:Int -> Term -> {v:Term | names v = Set.singleton x} @-}
rename :: Int -> Term -> Term
rename x (Name _) = Name x
rename x (Call f y) = Call (rename x f) (rename x y)
