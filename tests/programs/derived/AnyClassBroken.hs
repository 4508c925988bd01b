{-# LANGUAGE DeriveAnyClass #-}

-- | The derived instance has no `label`, as the class has no default.
module AnyClassBroken where

class Labelled a where
  label :: a -> String

data Page = Page deriving Labelled
--                        ^^^^^^^^ error[totality]: this instance does not define `label`

title :: () -> String
title _ = label Page
