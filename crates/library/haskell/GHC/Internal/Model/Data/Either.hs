-- | Lists of alternatives, no stricter than the real ones.
module GHC.Internal.Model.Data.Either where

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers xs = ([x | Left x <- xs], [y | Right y <- xs])
