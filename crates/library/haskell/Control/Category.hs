{-# LANGUAGE PolyKinds #-}

-- | Things that compose as functions do.
module Control.Category (Category (..), (<<<), (>>>)) where

import Prelude ()

infixr 9 .
infixr 1 <<<, >>>

class Category arrow where
  id :: arrow a a
  (.) :: arrow b c -> arrow a b -> arrow a c

instance Category (->) where
  id = \x -> x
  after . before = \x -> after (before x)

(<<<) :: Category arrow => arrow b c -> arrow a b -> arrow a c
after <<< before = after . before

(>>>) :: Category arrow => arrow a b -> arrow b c -> arrow a c
before >>> after = after . before
