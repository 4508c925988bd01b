{-# LANGUAGE DeriveAnyClass #-}
module AnyClass where

class Labelled a where
  label :: a -> String
  label _ = "untitled"

data Page = Page deriving Labelled

title :: () -> String
title _ = label Page
