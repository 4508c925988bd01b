module ScanningBroken where

import qualified Data.ByteString.Char8 as C
import Data.Char (digitToInt, isAsciiLower, isDigit)
import Data.Int (Int8)
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.Lazy as L
import qualified Data.Text.Read as Read

-- A letter is no digit, so nothing is consumed.
numbers :: Text -> [Text]
numbers input = case T.uncons input of
  Just (c, _) | isAsciiLower c -> let (digits, after) = T.span isDigit input in digits : numbers after
--                                                                                               ^^^^^ error[termination]: this call of `numbers` may not terminate, as its metric may not decrease
  _ -> []

afterDigits :: Text -> Int
afterDigits text = T.foldl' (\n d -> n + digitToInt d) 0 (T.dropWhile isDigit text)
--                                                  ^ error[precondition]: this argument may not meet what `digitToInt` requires: `isHexDigit d`

{-@ firstField :: {text:Text | tlen text > 0} -> {v:Text | tlen v > 0} @-}
firstField :: Text -> Text
firstField text = T.takeWhile (/= ',') text
--                ^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `firstField` may not satisfy `tlen v > 0`

-- Packing keeps only the low byte of a character.
{-@ wide :: [{c:Char | c > 'z'}] @-}
wide :: String
wide = C.unpack (C.pack ['\256'])
--     ^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `wide` may not satisfy `c > 'z'`

unprefixed :: Text -> Text -> Text
unprefixed prefix text = case T.stripPrefix prefix text of
  Just rest -> unprefixed prefix rest
--                               ^^^^ error[termination]: this call of `unprefixed` may not terminate, as its metric may not decrease
  Nothing -> text

initials :: Text -> String
initials text = map T.head (T.lines text)
--                  ^^^^^^ error[precondition]: `map` may give `head` an argument that does not meet what it requires: `tlen xs > 0`

-- The upper case of one letter may be two.
{-@ shout :: text:Text -> {v:Text | tlen v = tlen text} @-}
shout :: Text -> Text
shout text = T.toUpper text
--           ^^^^^^^^^^^^^^ error[postcondition]: the result of `shout` may not satisfy `tlen v == tlen text`

secondOf :: L.Text -> Char
secondOf text = if L.length text < 1 then ' ' else L.index text 1
--                                                              ^ error[precondition]: this argument may not meet what `index` requires: `i < ltlen text`

-- "200" wraps around.
{-@ small :: Text -> {v:Int8 | v >= 0} @-}
small :: Text -> Int8
small text = case Read.decimal text of
  Left _ -> 0
  Right (n, _) -> n
--                ^ error[postcondition]: the result of `small` may not satisfy `v >= 0`
