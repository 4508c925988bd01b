-- | Characters and their classes.
module Data.Char
  ( Char, GeneralCategory (..), generalCategory, isControl, isSpace, isLower, isLowerCase, isUpper
  , isUpperCase, isAlpha, isAlphaNum, isPrint, isDigit, isOctDigit, isHexDigit, isLetter, isMark
  , isNumber, isPunctuation, isSymbol, isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr, showLitChar, lexLitChar
  , readLitChar
  ) where

import GHC.Char
import GHC.Internal.Base (ord)
import GHC.Show (showLitChar)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote
  | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Show)

{-@ assume categoryNumber :: Char -> {v:Nat | v < 30} @-}
foreign import prim "charCategory" categoryNumber :: Char -> Int
foreign import prim "charToUpper" toUpper :: Char -> Char
foreign import prim "charToLower" toLower :: Char -> Char
foreign import prim "charToTitle" toTitle :: Char -> Char
foreign import prim "lexLitChar" lexLitChar :: ReadS String
foreign import prim "readLitChar" readLitChar :: ReadS Char

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

isBetween :: GeneralCategory -> GeneralCategory -> Char -> Bool
isBetween first final c = first <= generalCategory c && generalCategory c <= final

isControl, isLower, isLowerCase, isUpper, isUpperCase, isAlpha, isLetter, isAlphaNum :: Char -> Bool
isControl c = generalCategory c == Control
isLower c = generalCategory c == LowercaseLetter
isLowerCase = isLower
isUpper c = generalCategory c `elem` [UppercaseLetter, TitlecaseLetter]
isUpperCase c = generalCategory c == UppercaseLetter
isAlpha = isBetween UppercaseLetter OtherLetter
isLetter = isAlpha
isAlphaNum c = isAlpha c || isNumber c

isPrint, isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isPrint = isBetween UppercaseLetter Space
isMark = isBetween NonSpacingMark EnclosingMark
isNumber = isBetween DecimalNumber OtherNumber
isPunctuation = isBetween ConnectorPunctuation OtherPunctuation
isSymbol = isBetween MathSymbol OtherSymbol
isSeparator = isBetween Space ParagraphSeparator

{-@ inline isDigit @-}
{-@ inline isOctDigit @-}
{-@ inline isHexDigit @-}
{-@ inline isAscii @-}
{-@ inline isLatin1 @-}
{-@ inline isAsciiUpper @-}
{-@ inline isAsciiLower @-}
isDigit, isOctDigit, isHexDigit, isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
isDigit c = '0' <= c && c <= '9'
isOctDigit c = '0' <= c && c <= '7'
isHexDigit c = isDigit c || ('a' <= c && c <= 'f') || ('A' <= c && c <= 'F')
isAscii c = ord c < 128
isLatin1 c = ord c < 256
isAsciiUpper c = 'A' <= c && c <= 'Z'
isAsciiLower c = 'a' <= c && c <= 'z'

{-@ digitToInt :: c:{Char | isHexDigit c} -> {v:Nat | v < 16 && (isDigit c => v = ord c - 48)} @-}
digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | isAsciiLower c = ord c - ord 'a' + 10
  | otherwise = ord c - ord 'A' + 10

{-@ intToDigit :: {n:Nat | n < 16} -> {v:Char | isHexDigit v} @-}
intToDigit :: Int -> Char
intToDigit n = chr (if n < 10 then ord '0' + n else ord 'a' + n - 10)
