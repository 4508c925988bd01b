{-# LANGUAGE DerivingVia #-}
module ViaPrecondition where

newtype L = L Bool deriving Show deriving Enum via Bool
probe = fromEnum (L True)
