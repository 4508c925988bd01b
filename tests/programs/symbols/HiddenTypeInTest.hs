{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- The same call twice at one hidden type has one result.
module HiddenTypeInTest where

data Some = forall t. Show t => Some [t]

hasBrackets :: Some -> Bool
hasBrackets (Some (_ :: [t])) = show ([] :: [t]) == "[]"

agree :: Some -> Some -> Int
agree (Some (_ :: [t])) other
  | show ([] :: [t]) /= "[]" = 0
  | show ([] :: [t]) == "[]" = 1
  | otherwise = error "they differ"
