{-# LANGUAGE GeneralizedNewtypeDeriving, OverloadedStrings #-}
module StringNewtype where

import Data.String (IsString)

newtype Name = Name String deriving (IsString)

anonymous :: Name
anonymous = "anonymous"
