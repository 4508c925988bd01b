module Repeats where

import Control.Applicative
import Data.Char (isDigit)
import GHC.Generics (Rec1)
import Text.ParserCombinators.ReadP (ReadP, satisfy)

verifiedSome :: ReadP Char
verifiedSome = maximum <$> some (satisfy isDigit)

failedMany :: ReadP Char
failedMany = maximum <$> many (satisfy isDigit)

newtype Lax a = Lax (Maybe a)

instance Functor Lax where
  fmap change (Lax value) = Lax (fmap change value)

instance Applicative Lax where
  pure = Lax . Just
  Lax function <*> Lax value = Lax (function <*> value)

instance Alternative Lax where
  empty = Lax Nothing
  Lax first <|> Lax second = Lax (first <|> second)
  some _ = pure []

failedWritten :: Lax Char -> Lax Char
failedWritten action = head <$> some action

failedHandedOn :: Rec1 Lax Char -> Rec1 Lax Char
failedHandedOn action = head <$> some action
