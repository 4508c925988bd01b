-- | Versions of packages, such as the one that a @Paths_@ module gives.
module Data.Version (Version (..), showVersion, makeVersion) where

import Data.List (intercalate, sort)

data Version = Version {versionBranch :: [Int], versionTags :: [String]}
  deriving (Read, Show)

instance Eq Version where
  Version branch tags == Version branch' tags' = branch == branch' && sort tags == sort tags'

instance Ord Version where
  compare left right = compare (versionBranch left) (versionBranch right)

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "." (map show branch) ++ concatMap ('-' :) tags

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []
