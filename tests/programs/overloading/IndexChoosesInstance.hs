{-# LANGUAGE GADTs #-}
module IndexChoosesInstance where

data T a where TB :: T Bool
f :: T a -> a -> a
f TB x = if x then x else succ False
probe = f TB True
