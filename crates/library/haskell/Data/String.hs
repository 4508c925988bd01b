{-# LANGUAGE NoImplicitPrelude, TypeFamilies #-}

-- | Strings as lines and words.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import GHC.Char
import GHC.Internal.Base
import GHC.List

instance a ~ Char => IsString [a] where
  fromString text = text

{-@ lines :: text:String -> {v:[String] | (len v = 0) <=> (len text = 0)} / [len text] @-}
lines :: String -> [String]
lines [] = []
lines text = case break (== '\n') text of
  (line, []) -> [line]
  (line, _ : rest) -> line : lines rest

{-@ words :: text:String -> [{word:String | len word > 0}] / [len text] @-}
words :: String -> [String]
words [] = []
words (c : text)
  | isSpace c = words text
  | otherwise = case break isSpace text of (word, rest) -> (c : word) : words rest

{-@ unlines :: rows:[String] -> {v:String | len v >= len rows} @-}
unlines, unwords :: [String] -> String
unlines = concatMap (++ "\n")
unwords parts = drop 1 (concatMap (' ' :) parts)
