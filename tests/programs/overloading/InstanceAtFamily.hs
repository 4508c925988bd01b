{-# LANGUAGE FlexibleContexts, TypeFamilies #-}

-- | The family stands for a type whose subtraction is total.
module InstanceAtFamily where

type family Count a
type instance Count Bool = Integer

fewer :: Num (Count a) => a -> Count a -> Count a
fewer _ n = n - 1

none :: () -> Integer
none _ = fewer True 0
