{-# LANGUAGE ExistentialQuantification, ScopedTypeVariables #-}
-- The hidden type of a test that is read at a call is not its caller's.
module HiddenTypeInTestBroken where

data Some = forall t. Show t => Some [t]

hasBrackets :: Some -> Bool
hasBrackets (Some (_ :: [t])) = show ([] :: [t]) == "[]"

agree :: Some -> Some -> Int
agree (Some (_ :: [t])) other
  | show ([] :: [t]) /= "[]" = 0
  | hasBrackets other = 1
  | otherwise = error "they differ"
--                    ^^^^^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
