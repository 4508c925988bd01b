{-# LANGUAGE EmptyCase #-}
module NoConstructors where

data Token

{-@ absurd :: Token -> Nat @-}
absurd :: Token -> Int
absurd token = case token of {}
