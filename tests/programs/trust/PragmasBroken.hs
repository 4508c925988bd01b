module PragmasBroken where

unwrap :: Maybe a -> a
unwrap (Just x) = x
-- error[totality]
