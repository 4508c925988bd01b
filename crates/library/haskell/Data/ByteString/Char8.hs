-- | Strings of bytes, each seen as a character below 256.
module Data.ByteString.Char8
  ( ByteString, empty, length, null, reverse, take, drop, splitAt, concat, tail, init, append, copy
  , intercalate, transpose, takeEnd, dropEnd, group, inits, tails, isPrefixOf, isSuffixOf, isInfixOf
  , stripPrefix, stripSuffix, sort, breakSubstring, readFile, writeFile, appendFile, getContents
  , getLine, putStr, interact, hGetContents, hGetLine, hPutStr, hPut, hGet, pack, unpack, singleton
  , filter, partition, cons, snoc, head, last, uncons, unsnoc, takeWhile, dropWhile, span, break
  , map, concatMap, foldl, foldl', foldr, foldr', foldl1, foldl1', foldr1, maximum, minimum, scanl
  , any, all, elem, notElem, find, unfoldr, index, intersperse, takeWhileEnd, dropWhileEnd, groupBy
  , zip, replicate, count, split, splitWith, zipWith, findIndex, elemIndex, lines, words, unlines
  , unwords, strip, readInt, readInteger, putStrLn, hPutStrLn
  ) where

import Data.ByteString
  ( ByteString, empty, length, null, reverse, take, drop, splitAt, concat, tail, init, append, copy
  , intercalate, transpose, takeEnd, dropEnd, group, inits, tails, isPrefixOf, isSuffixOf, isInfixOf
  , stripPrefix, stripSuffix, sort, breakSubstring, readFile, writeFile, appendFile, getContents
  , getLine, putStr, interact, hGetContents, hGetLine, hPutStr, hPut, hGet
  )
import qualified Data.ByteString as Bytes
import qualified Data.Char as Char
import qualified Data.List as List
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl'
  , foldl1, foldr, foldr1, getContents, getLine, head, init, interact, last, length, lines, map
  , maximum, minimum, notElem, null, putStr, putStrLn, readFile, replicate, reverse, scanl, span
  , splitAt, tail, take, takeWhile, unlines, unwords, words, writeFile, zip, zipWith
  )
import System.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

{-@ pack :: text:String -> {v:ByteString | bslen v = len text} @-}
pack :: String -> ByteString
pack text = Bytes.pack (List.map (\c -> fromIntegral (Char.ord c)) text)

{-@ unpack :: xs:ByteString -> {v:String | len v = bslen xs} @-}
unpack :: ByteString -> String
unpack xs = List.map (\byte -> Char.chr (fromIntegral byte)) (Bytes.unpack xs)

{-@ singleton :: Char -> {v:ByteString | bslen v = 1} @-}
singleton :: Char -> ByteString
singleton x = pack [x]

{-@ filter :: (Char -> Bool) -> xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
filter :: (Char -> Bool) -> ByteString -> ByteString
filter holds xs = pack (List.filter holds (unpack xs))

{-@ partition :: (Char -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\yes no -> bslen yes + bslen no = bslen xs}> @-}
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition holds xs = case List.partition holds (unpack xs) of (yes, no) -> (pack yes, pack no)

{-@ cons :: Char -> xs:ByteString -> {v:ByteString | bslen v = bslen xs + 1} @-}
cons :: Char -> ByteString -> ByteString
cons x xs = pack (x : unpack xs)

{-@ snoc :: xs:ByteString -> Char -> {v:ByteString | bslen v = bslen xs + 1} @-}
snoc :: ByteString -> Char -> ByteString
snoc xs x = pack (unpack xs ++ [x])

{-@ head :: {xs:ByteString | bslen xs > 0} -> Char @-}
{-@ last :: {xs:ByteString | bslen xs > 0} -> Char @-}
head, last :: ByteString -> Char
head xs = List.head (unpack xs)
last xs = List.last (unpack xs)

{-@ uncons :: xs:ByteString -> {v:Maybe (Char, {rest:ByteString | bslen rest = bslen xs - 1}) | isJust v <=> bslen xs > 0} @-}
uncons :: ByteString -> Maybe (Char, ByteString)
uncons xs = if null xs then Nothing else Just (head xs, tail xs)

{-@ unsnoc :: xs:ByteString -> {v:Maybe ({rest:ByteString | bslen rest = bslen xs - 1}, Char) | isJust v <=> bslen xs > 0} @-}
unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

{-@ takeWhile :: (Char -> Bool) -> xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
{-@ dropWhile :: (Char -> Bool) -> xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
takeWhile, dropWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile holds xs = pack (List.takeWhile holds (unpack xs))
dropWhile holds xs = pack (List.dropWhile holds (unpack xs))

{-@ span :: (Char -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\front back -> bslen front + bslen back = bslen xs}> @-}
{-@ break :: (Char -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\front back -> bslen front + bslen back = bslen xs}> @-}
span, break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span holds xs = case List.span holds (unpack xs) of (front, back) -> (pack front, pack back)
break holds xs = span (\x -> not (holds x)) xs

{-@ map :: (Char -> Char) -> xs:ByteString -> {v:ByteString | bslen v = bslen xs} @-}
map :: (Char -> Char) -> ByteString -> ByteString
map f xs = pack (List.map f (unpack xs))

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap f xs = concat (List.map f (unpack xs))

foldl, foldl' :: (r -> Char -> r) -> r -> ByteString -> r
foldl f start xs = List.foldl f start (unpack xs)
foldl' f start xs = List.foldl' f start (unpack xs)

foldr, foldr' :: (Char -> r -> r) -> r -> ByteString -> r
foldr f end xs = List.foldr f end (unpack xs)
foldr' = foldr

{-@ foldl1 :: (Char -> Char -> Char) -> {xs:ByteString | bslen xs > 0} -> Char @-}
{-@ foldl1' :: (Char -> Char -> Char) -> {xs:ByteString | bslen xs > 0} -> Char @-}
{-@ foldr1 :: (Char -> Char -> Char) -> {xs:ByteString | bslen xs > 0} -> Char @-}
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 f xs = List.foldl1 f (unpack xs)
foldl1' f xs = List.foldl1' f (unpack xs)
foldr1 f xs = List.foldr1 f (unpack xs)

{-@ maximum :: {xs:ByteString | bslen xs > 0} -> Char @-}
{-@ minimum :: {xs:ByteString | bslen xs > 0} -> Char @-}
maximum, minimum :: ByteString -> Char
maximum xs = foldl1' max xs
minimum xs = foldl1' min xs

{-@ scanl :: (Char -> Char -> Char) -> Char -> xs:ByteString -> {v:ByteString | bslen v = bslen xs + 1} @-}
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl f start xs = pack (List.scanl f start (unpack xs))

any, all :: (Char -> Bool) -> ByteString -> Bool
any holds xs = List.any holds (unpack xs)
all holds xs = List.all holds (unpack xs)

elem, notElem :: Char -> ByteString -> Bool
elem x xs = any (x ==) xs
notElem x xs = not (elem x xs)

find :: (Char -> Bool) -> ByteString -> Maybe Char
find holds xs = List.find holds (unpack xs)

unfoldr :: (s -> Maybe (Char, s)) -> s -> ByteString
unfoldr step seed = pack (List.unfoldr step seed)

{-@ index :: xs:ByteString -> {i:Int | 0 <= i && i < bslen xs} -> Char @-}
index :: ByteString -> Int -> Char
index xs i = unpack xs !! i

intersperse :: Char -> ByteString -> ByteString
intersperse separator xs = pack (List.intersperse separator (unpack xs))

{-@ takeWhileEnd :: (Char -> Bool) -> xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
{-@ dropWhileEnd :: (Char -> Bool) -> xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
takeWhileEnd, dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd holds xs = reverse (takeWhile holds (reverse xs))
dropWhileEnd holds xs = reverse (dropWhile holds (reverse xs))

{-@ groupBy :: (Char -> Char -> Bool) -> ByteString -> [{v:ByteString | bslen v > 0}] @-}
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy same xs = List.map pack (List.groupBy same (unpack xs))

zip :: ByteString -> ByteString -> [(Char, Char)]
zip xs ys = List.zip (unpack xs) (unpack ys)

-- | The pieces between the elements that pass a test.
pieces :: (Char -> Bool) -> ByteString -> [ByteString]
pieces separates xs = List.map pack (uncurry (:) (foldr extend ([], []) xs))
  where
    extend x (piece, later) = if separates x then ([], piece : later) else (x : piece, later)

{-@ replicate :: n:Int -> Char -> {v:ByteString | bslen v = (if n > 0 then n else 0)} @-}
replicate :: Int -> Char -> ByteString
replicate n x = pack (List.replicate n x)

{-@ count :: Char -> xs:ByteString -> {v:Int | v <= bslen xs} @-}
count :: Char -> ByteString -> Int
count x xs = length (filter (x ==) xs)

split :: Char -> ByteString -> [ByteString]
split separator = splitWith (separator ==)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith separates xs = if null xs then [] else pieces separates xs

zipWith :: (Char -> Char -> r) -> ByteString -> ByteString -> [r]
zipWith f xs ys = List.zipWith f (unpack xs) (unpack ys)

{-@ findIndex :: (Char -> Bool) -> xs:ByteString -> Maybe {i:Nat | i < bslen xs} @-}
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex holds xs = List.findIndex holds (unpack xs)

{-@ elemIndex :: Char -> xs:ByteString -> Maybe {i:Nat | i < bslen xs} @-}
elemIndex :: Char -> ByteString -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

lines, words :: ByteString -> [ByteString]
lines xs = List.map pack (List.lines (unpack xs))
words xs = List.map pack (List.words (unpack xs))

unlines, unwords :: [ByteString] -> ByteString
unlines parts = pack (List.unlines (List.map unpack parts))
unwords parts = pack (List.unwords (List.map unpack parts))

{-@ strip :: xs:ByteString -> {v:ByteString | bslen v <= bslen xs} @-}
strip :: ByteString -> ByteString
strip xs = dropWhileEnd Char.isSpace (dropWhile Char.isSpace xs)

readInt :: ByteString -> Maybe (Int, ByteString)
readInt xs = fmap (\(n, rest) -> (fromInteger n, rest)) (readInteger xs)

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger xs = case unpack xs of
  '-' : rest -> fmap (\(n, after) -> (negate n, after)) (unsigned rest)
  '+' : rest -> unsigned rest
  text -> unsigned text
  where
    unsigned text = case List.span Char.isDigit text of
      ([], _) -> Nothing
      (digits, after) -> Just (read digits, pack after)

putStrLn :: ByteString -> IO ()
putStrLn line = putStr (snoc line '\n')

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle line = hPutStr handle (snoc line '\n')
