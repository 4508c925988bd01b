{-# LANGUAGE DataKinds, GADTs, TypeOperators #-}
module PromotedLists where

data Row ts where
  End :: Row '[]
  Cell :: t -> Row ts -> Row (t ': ts)

isCell :: Row (t ': ts) -> Bool
isCell (Cell _ _) = True
