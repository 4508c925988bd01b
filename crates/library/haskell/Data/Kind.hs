-- | The kinds of types and of constraints.
module Data.Kind (Type, Constraint) where

data Type
data Constraint
