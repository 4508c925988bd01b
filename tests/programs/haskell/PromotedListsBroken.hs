{-# LANGUAGE DataKinds, GADTs, TypeOperators #-}
module PromotedListsBroken where

data Row ts where
  End :: Row '[]
  Cell :: t -> Row ts -> Row (t ': ts)

isCell :: Row ts -> Bool
isCell (Cell _ _) = True
-- error[totality]
