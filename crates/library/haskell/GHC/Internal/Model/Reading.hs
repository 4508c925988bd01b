{-@ LIQUID "--no-termination" @-}

-- | Reads decimal numbers, names and lists. Other notations are unknown.
module GHC.Internal.Model.Reading where

import Data.Char
import GHC.Internal.Model.Core
import Prelude hiding (lex)

lex :: ReadS String
lex text = case skipSpace text of
  [] -> [("", "")]
  c : rest
    | c `elem` "()[]{},;`" -> [([c], rest)]
    | isAlpha c || c == '_' -> case span (\next -> isAlphaNum next || next == '_' || next == '\'') rest of
        (more, after) -> [(c : more, after)]
    | isDigit c -> case span isDigit rest of
        (more, after) -> if continuesNumber after then unknown else [(c : more, after)]
    | isOperator c -> case span isOperator rest of (more, after) -> [(c : more, after)]
    | otherwise -> unknown

skipSpace :: String -> String
skipSpace (c : rest) | c <= ' ' && isSpace c = skipSpace rest
skipSpace (c : _) | c > '~' = unknown
skipSpace text = text

isOperator :: Char -> Bool
isOperator c = c `elem` "!@#$%&*+./<=>?\\^|:-~"

-- | Whether digits that this text follows may be the start of another notation.
continuesNumber :: String -> Bool
continuesNumber (c : _ : _) = c /= ' ' && c `elem` ".eExXoObB_"
continuesNumber _ = False

-- | Takes a reader of what follows the sign.
signed :: Num a => ReadS a -> Int -> ReadS a
signed unsigned precedence text = case skipSpace text of
  '-' : rest -> if precedence > 6 then [] else [(negate x, after) | (x, after) <- unsigned (skipSpace rest)]
  '(' : rest -> [(x, end) | (x, after) <- signed unsigned 0 rest, ')' : end <- [skipSpace after]]
  rest -> unsigned rest

decimal :: String -> Integer
decimal = foldl (\total digit -> 10 * total + toInteger (ord digit - 48)) 0

integer :: Int -> ReadS Integer
integer = signed $ \text -> case span isDigit text of
  ([], _) -> []
  (digits, rest) -> if continuesNumber rest then unknown else [(decimal digits, rest)]

{-@ ignore double @-}
double :: Int -> ReadS Double
double = signed $ \text -> case span isDigit text of
  ([], c : _) | c == 'N' || c == 'I' -> unknown
  ([], _) -> []
  (whole, '.' : rest@(c : _)) | isDigit c -> case span isDigit rest of
    (part, after) -> ending (fromInteger (decimal (whole ++ part)) / 10 ^ length part) after
  (whole, rest) -> ending (fromInteger (decimal whole)) rest
  where
    ending :: Rational -> ReadS Double
    ending x rest = if continuesNumber rest then unknown else [(fromRational x, rest)]

list :: ReadS a -> ReadS [a]
list element text = case skipSpace text of
  '[' : rest -> case skipSpace rest of
    ']' : end -> [([], end)]
    _ -> elements rest
  '(' : _ -> unknown
  _ -> []
  where
    elements from = [(x : xs, end) | (x, after) <- element from, (xs, end) <- more (skipSpace after)]
    more (',' : rest) = elements rest
    more (']' : end) = [([], end)]
    more _ = []
