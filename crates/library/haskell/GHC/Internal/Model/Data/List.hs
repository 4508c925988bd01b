{-@ LIQUID "--no-termination" @-}

-- | Operations on lists, no stricter than the real ones.
module GHC.Internal.Model.Data.List where

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (x : xs) = x : concatMap (\y -> [separator, y]) xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences xs = [] : inhabited xs
  where
    inhabited [] = []
    inhabited (y : ys) = [y] : concatMap (\rest -> [rest, y : rest]) (inhabited ys)

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] xs = Just xs
stripPrefix (y : prefix) (x : xs) | y == x = stripPrefix prefix xs
stripPrefix _ _ = Nothing

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest

tails :: [a] -> [[a]]
tails xs = xs : case xs of { [] -> []; _ : rest -> tails rest }

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition holds xs = ([x | (True, x) <- answers], [x | (False, x) <- answers])
  where
    answers = map (\x -> (holds x, x)) xs

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf part xs = maybe False (\extra -> part == dropAsMany extra xs) (beyond part xs)
  where
    beyond [] ys = Just ys
    beyond _ [] = Nothing
    beyond (_ : counted) (_ : ys) = beyond counted ys
    dropAsMany (_ : counted) (_ : ys) = dropAsMany counted ys
    dropAsMany _ ys = ys

intersect :: Eq a => [a] -> [a] -> [a]
intersect = intersectBy (==)

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy _ [] _ = []
intersectBy _ _ [] = []
intersectBy same xs ys = filter (\x -> any (same x) ys) xs
