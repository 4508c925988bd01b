{-# LANGUAGE NoImplicitPrelude #-}
module GHC.Base where

data Bool = False | True
