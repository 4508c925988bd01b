{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Values as text.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace, showCommaSpace
  , showLitChar, showLitString, appPrec, appPrec1
  ) where

import GHC.Float
import GHC.Internal.Base
import GHC.List
import GHC.Real

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs = showEnclosed '[' (map (showsPrec 0) xs) ']'
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen needed inside = if needed then showEnclosed '(' [inside] ')' else inside

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

showEnclosed :: Char -> [ShowS] -> Char -> ShowS
showEnclosed open parts close rest = open : case parts of
  [] -> close : rest
  first : others -> first (foldr (\part after -> ',' : part after) (close : rest) others)

-- | A character as it is written inside a literal, given the text that follows it.
showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = "\\\\" ++ rest
  | c == '\DEL' = "\\DEL" ++ rest
  | c > '\DEL' = '\\' : shows (ord c) (separate (\next -> '0' <= next && next <= '9'))
  | otherwise = case controlNames !? ord c of
      Just name -> '\\' : name ++ separate (\next -> c == '\SO' && next == 'H')
      Nothing -> c : rest
  where
    separate clashes = if any clashes (take 1 rest) then "\\&" ++ rest else rest

controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "a", "b", "t", "n", "v", "f", "r", "SO", "SI"
  , "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS"
  , "RS", "US"
  ]

showLitString :: String -> ShowS
showLitString text rest = foldr (\c after -> if c == '"' then "\\\"" ++ after else showLitChar c after) rest text

{-@ assume showInteger :: x:Integer
      -> {v:String | len v > 0 && (len v = 1 <=> (0 <= x && x < 10)) && (len v <= 2 <=> (0 - 10 < x && x < 100))
           && (len v <= 3 <=> (0 - 100 < x && x < 1000)) && (len v <= 4 <=> (0 - 1000 < x && x < 10000))} @-}
foreign import prim "integerShow" showInteger :: Integer -> String
foreign import prim "Showing.double" showDouble :: Double -> String
foreign import prim "floatShow" showFloat :: Float -> String

showNumber :: Int -> String -> ShowS
showNumber precedence text = showParen (precedence > 6 && take 1 text == "-") (showString text)

{-@ instance Show Integer where
      show :: x:Integer
        -> {v:String | len v > 0 && (len v = 1 <=> (0 <= x && x < 10)) && (len v <= 2 <=> (0 - 10 < x && x < 100))
           && (len v <= 3 <=> (0 - 100 < x && x < 1000)) && (len v <= 4 <=> (0 - 1000 < x && x < 10000))}
  @-}
instance Show Integer where
  show x = showInteger x
  showsPrec precedence x = showNumber precedence (showInteger x)

{-@ instance Show Int where
      show :: x:Int
        -> {v:String | len v > 0 && (len v = 1 <=> (0 <= x && x < 10)) && (len v <= 2 <=> (0 - 10 < x && x < 100))
           && (len v <= 3 <=> (0 - 100 < x && x < 1000)) && (len v <= 4 <=> (0 - 1000 < x && x < 10000))}
  @-}
instance Show Int where
  show x = showInteger (toInteger x)
  showsPrec precedence x = showNumber precedence (showInteger (intToInteger x))

instance Show Double where
  showsPrec precedence x = showNumber precedence (showDouble x)

instance Show Float where
  showsPrec precedence x = showNumber precedence (showFloat x)

instance (Integral a, Show a) => Show (Ratio a) where
  showsPrec precedence x =
    showParen (precedence > 7) (\rest -> showsPrec 8 (numerator x) (" % " ++ showsPrec 8 (denominator x) rest))

instance Show Char where
  showsPrec _ c rest = '\'' : (if c == '\'' then showString "\\'" else showLitChar c) ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

instance Show a => Show [a] where
  showsPrec _ = showList

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance Show a => Show (NonEmpty a)

instance Show () where
  show _ = "()"

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showEnclosed '(' [shows a, shows b] ')'

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showEnclosed '(' [shows a, shows b, shows c] ')'

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showEnclosed '(' [shows a, shows b, shows c, shows d] ')'

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showEnclosed '(' [shows a, shows b, shows c, shows d, shows e] ')'

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showEnclosed '(' [shows a, shows b, shows c, shows d, shows e, shows f] ')'

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) = showEnclosed '(' [shows a, shows b, shows c, shows d, shows e, shows f, shows g] ')'
