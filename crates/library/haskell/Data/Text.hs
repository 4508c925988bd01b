-- | Packed text, whose length is the measure @tlen@.
module Data.Text
  ( Text, pack, unpack, empty, singleton, length, null, reverse, take, drop, splitAt, filter
  , partition, cons, snoc, concat, head, last, tail, init, uncons, unsnoc, takeWhile, dropWhile
  , span, break, map, concatMap, foldl, foldl', foldr, foldr', foldl1, foldl1', foldr1, maximum
  , minimum, scanl, any, all, elem, find, unfoldr, append, index, copy, intersperse, intercalate
  , transpose, takeEnd, dropEnd, takeWhileEnd, dropWhileEnd, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, zip, findIndex, lines, words
  , unlines, unwords, strip, stripStart, stripEnd, toUpper, toLower, toCaseFold, dropAround
  , replicate, justifyLeft, justifyRight, compareLength, zipWith, chunksOf, split, breakOn, splitOn
  , replace, count
  ) where

import qualified Data.Char as Char
import qualified Data.List as List
import Data.String (IsString (..))
import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl', foldl1, foldr
  , foldr1, head, init, last, length, lines, map, maximum, minimum, null, replicate, reverse, scanl
  , span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith
  )

infixr 5 `cons`

-- | At run time, the list of its characters.
data Text

{-@ measure tlen :: Text -> {v:Int | v >= 0} @-}

{-@ assume pack :: xs:[Char] -> {v:Text | tlen v = len xs} @-}
foreign import prim "identity" pack :: [Char] -> Text

{-@ assume unpack :: xs:Text -> {v:[Char] | len v = tlen xs} @-}
foreign import prim "identity" unpack :: Text -> [Char]

instance Eq Text where
  xs == ys = unpack xs == unpack ys

instance Ord Text where
  compare xs ys = compare (unpack xs) (unpack ys)

instance Show Text where
  showsPrec precedence xs = showsPrec precedence (unpack xs)

{-@ instance Semigroup Text where
      (<>) :: xs:Text -> ys:Text -> {v:Text | tlen v = tlen xs + tlen ys}
  @-}
instance Semigroup Text where
  xs <> ys = append xs ys

instance Monoid Text where
  mempty = empty

{-@ instance IsString Text where
      fromString :: text:String -> {v:Text | tlen v = len text}
  @-}
instance IsString Text where
  fromString text = pack text

{-@ empty :: {v:Text | tlen v = 0} @-}
empty :: Text
empty = pack []

{-@ singleton :: Char -> {v:Text | tlen v = 1} @-}
singleton :: Char -> Text
singleton x = pack [x]

{-@ define length xs = tlen xs @-}
length :: Text -> Int
length xs = List.length (unpack xs)

{-@ define null xs = (tlen xs == 0) @-}
null :: Text -> Bool
null xs = List.null (unpack xs)

{-@ reverse :: xs:Text -> {v:Text | tlen v = tlen xs} @-}
reverse :: Text -> Text
reverse xs = pack (List.reverse (unpack xs))

{-@ take :: n:Int -> xs:Text -> {v:Text | tlen v = (if n <= 0 then 0 else (if n < tlen xs then n else tlen xs))} @-}
{-@ drop :: n:Int -> xs:Text -> {v:Text | tlen v = (if n <= 0 then tlen xs else (if n < tlen xs then tlen xs - n else 0))} @-}
take, drop :: Int -> Text -> Text
take n xs = pack (List.take n (unpack xs))
drop n xs = pack (List.drop n (unpack xs))

{-@ splitAt :: n:Int -> xs:Text
            -> ({v:Text | tlen v = (if n <= 0 then 0 else (if n < tlen xs then n else tlen xs))}, Text)
               <{\front back -> tlen front + tlen back = tlen xs}> @-}
splitAt :: Int -> Text -> (Text, Text)
splitAt n xs = (take n xs, drop n xs)

{-@ filter :: (Char -> Bool) -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
filter :: (Char -> Bool) -> Text -> Text
filter holds xs = pack (List.filter holds (unpack xs))

{-@ partition :: (Char -> Bool) -> xs:Text -> (Text, Text)<{\yes no -> tlen yes + tlen no = tlen xs}> @-}
partition :: (Char -> Bool) -> Text -> (Text, Text)
partition holds xs = case List.partition holds (unpack xs) of (yes, no) -> (pack yes, pack no)

{-@ cons :: Char -> xs:Text -> {v:Text | tlen v = tlen xs + 1} @-}
cons :: Char -> Text -> Text
cons x xs = pack (x : unpack xs)

{-@ snoc :: xs:Text -> Char -> {v:Text | tlen v = tlen xs + 1} @-}
snoc :: Text -> Char -> Text
snoc xs x = pack (unpack xs ++ [x])

concat :: [Text] -> Text
concat parts = pack (List.concatMap unpack parts)

{-@ head :: {xs:Text | tlen xs > 0} -> Char @-}
{-@ last :: {xs:Text | tlen xs > 0} -> Char @-}
head, last :: Text -> Char
head xs = List.head (unpack xs)
last xs = List.last (unpack xs)

{-@ tail :: xs:{Text | tlen xs > 0} -> {v:Text | tlen v = tlen xs - 1} @-}
{-@ init :: xs:{Text | tlen xs > 0} -> {v:Text | tlen v = tlen xs - 1} @-}
tail, init :: Text -> Text
tail xs = pack (List.tail (unpack xs))
init xs = pack (List.init (unpack xs))

{-@ uncons :: xs:Text -> {v:Maybe (Char, {rest:Text | tlen rest = tlen xs - 1}) | isJust v <=> tlen xs > 0} @-}
uncons :: Text -> Maybe (Char, Text)
uncons xs = if null xs then Nothing else Just (head xs, tail xs)

{-@ unsnoc :: xs:Text -> {v:Maybe ({rest:Text | tlen rest = tlen xs - 1}, Char) | isJust v <=> tlen xs > 0} @-}
unsnoc :: Text -> Maybe (Text, Char)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

{-@ takeWhile :: (Char -> Bool) -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
{-@ dropWhile :: (Char -> Bool) -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
takeWhile, dropWhile :: (Char -> Bool) -> Text -> Text
takeWhile holds xs = pack (List.takeWhile holds (unpack xs))
dropWhile holds xs = pack (List.dropWhile holds (unpack xs))

{-@ span :: (Char -> Bool) -> xs:Text -> (Text, Text)<{\front back -> tlen front + tlen back = tlen xs}> @-}
{-@ break :: (Char -> Bool) -> xs:Text -> (Text, Text)<{\front back -> tlen front + tlen back = tlen xs}> @-}
span, break :: (Char -> Bool) -> Text -> (Text, Text)
span holds xs = case List.span holds (unpack xs) of (front, back) -> (pack front, pack back)
break holds xs = span (\x -> not (holds x)) xs

{-@ map :: (Char -> Char) -> xs:Text -> {v:Text | tlen v = tlen xs} @-}
map :: (Char -> Char) -> Text -> Text
map f xs = pack (List.map f (unpack xs))

concatMap :: (Char -> Text) -> Text -> Text
concatMap f xs = concat (List.map f (unpack xs))

foldl, foldl' :: (r -> Char -> r) -> r -> Text -> r
foldl f start xs = List.foldl f start (unpack xs)
foldl' f start xs = List.foldl' f start (unpack xs)

foldr, foldr' :: (Char -> r -> r) -> r -> Text -> r
foldr f end xs = List.foldr f end (unpack xs)
foldr' = foldr

{-@ foldl1 :: (Char -> Char -> Char) -> {xs:Text | tlen xs > 0} -> Char @-}
{-@ foldl1' :: (Char -> Char -> Char) -> {xs:Text | tlen xs > 0} -> Char @-}
{-@ foldr1 :: (Char -> Char -> Char) -> {xs:Text | tlen xs > 0} -> Char @-}
foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f xs = List.foldl1 f (unpack xs)
foldl1' f xs = List.foldl1' f (unpack xs)
foldr1 f xs = List.foldr1 f (unpack xs)

{-@ maximum :: {xs:Text | tlen xs > 0} -> Char @-}
{-@ minimum :: {xs:Text | tlen xs > 0} -> Char @-}
maximum, minimum :: Text -> Char
maximum xs = foldl1' max xs
minimum xs = foldl1' min xs

{-@ scanl :: (Char -> Char -> Char) -> Char -> xs:Text -> {v:Text | tlen v = tlen xs + 1} @-}
scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f start xs = pack (List.scanl f start (unpack xs))

any, all :: (Char -> Bool) -> Text -> Bool
any holds xs = List.any holds (unpack xs)
all holds xs = List.all holds (unpack xs)

elem :: Char -> Text -> Bool
elem x xs = any (x ==) xs

find :: (Char -> Bool) -> Text -> Maybe Char
find holds xs = List.find holds (unpack xs)

unfoldr :: (s -> Maybe (Char, s)) -> s -> Text
unfoldr step seed = pack (List.unfoldr step seed)

{-@ append :: xs:Text -> ys:Text -> {v:Text | tlen v = tlen xs + tlen ys} @-}
append :: Text -> Text -> Text
append xs ys = pack (unpack xs ++ unpack ys)

{-@ index :: xs:Text -> {i:Int | 0 <= i && i < tlen xs} -> Char @-}
index :: Text -> Int -> Char
index xs i = unpack xs !! i

{-@ copy :: xs:Text -> {v:Text | v = xs} @-}
copy :: Text -> Text
copy xs = xs

intersperse :: Char -> Text -> Text
intersperse separator xs = pack (List.intersperse separator (unpack xs))

intercalate :: Text -> [Text] -> Text
intercalate separator parts = concat (List.intersperse separator parts)

transpose :: [Text] -> [Text]
transpose rows = List.map pack (List.transpose (List.map unpack rows))

{-@ takeEnd :: Int -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
{-@ dropEnd :: Int -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
takeEnd, dropEnd :: Int -> Text -> Text
takeEnd n xs = reverse (take n (reverse xs))
dropEnd n xs = reverse (drop n (reverse xs))

{-@ takeWhileEnd :: (Char -> Bool) -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
{-@ dropWhileEnd :: (Char -> Bool) -> xs:Text -> {v:Text | tlen v <= tlen xs} @-}
takeWhileEnd, dropWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd holds xs = reverse (takeWhile holds (reverse xs))
dropWhileEnd holds xs = reverse (dropWhile holds (reverse xs))

{-@ group :: Text -> [{v:Text | tlen v > 0}] @-}
group :: Text -> [Text]
group xs = groupBy (==) xs

{-@ groupBy :: (Char -> Char -> Bool) -> Text -> [{v:Text | tlen v > 0}] @-}
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy same xs = List.map pack (List.groupBy same (unpack xs))

inits, tails :: Text -> [Text]
inits xs = List.map pack (List.inits (unpack xs))
tails xs = List.map pack (List.tails (unpack xs))

{-@ isPrefixOf :: part:Text -> xs:Text -> {v:Bool | v => tlen part <= tlen xs} @-}
{-@ isSuffixOf :: part:Text -> xs:Text -> {v:Bool | v => tlen part <= tlen xs} @-}
{-@ isInfixOf :: part:Text -> xs:Text -> {v:Bool | v => tlen part <= tlen xs} @-}
isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf part xs = List.isPrefixOf (unpack part) (unpack xs)
isSuffixOf part xs = List.isSuffixOf (unpack part) (unpack xs)
isInfixOf part xs = List.isInfixOf (unpack part) (unpack xs)

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix part xs = fmap pack (List.stripPrefix (unpack part) (unpack xs))
stripSuffix part xs = fmap reverse (stripPrefix (reverse part) (reverse xs))

zip :: Text -> Text -> [(Char, Char)]
zip xs ys = List.zip (unpack xs) (unpack ys)

{-@ findIndex :: (Char -> Bool) -> xs:Text -> Maybe {i:Nat | i < tlen xs} @-}
findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex holds xs = List.findIndex holds (unpack xs)

lines, words :: Text -> [Text]
lines xs = List.map pack (List.lines (unpack xs))
words xs = List.map pack (List.words (unpack xs))

unlines, unwords :: [Text] -> Text
unlines parts = pack (List.unlines (List.map unpack parts))
unwords parts = pack (List.unwords (List.map unpack parts))

{-@ strip :: xs:Text -> {v:Text | tlen v <= tlen xs} @-}
strip :: Text -> Text
strip xs = dropWhileEnd Char.isSpace (dropWhile Char.isSpace xs)

stripStart, stripEnd, toUpper, toLower, toCaseFold :: Text -> Text
stripStart = dropWhile Char.isSpace
stripEnd = dropWhileEnd Char.isSpace
toUpper = map Char.toUpper
toLower = map Char.toLower
toCaseFold = toLower

dropAround :: (Char -> Bool) -> Text -> Text
dropAround holds xs = dropWhileEnd holds (dropWhile holds xs)

replicate :: Int -> Text -> Text
replicate n xs = concat (List.replicate n xs)

justifyLeft, justifyRight :: Int -> Char -> Text -> Text
justifyLeft width filler xs = append xs (replicate (width - length xs) (singleton filler))
justifyRight width filler xs = append (replicate (width - length xs) (singleton filler)) xs

compareLength :: Text -> Int -> Ordering
compareLength xs = compare (length xs)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f xs ys = pack (List.zipWith f (unpack xs) (unpack ys))

chunksOf :: Int -> Text -> [Text]
chunksOf n = List.unfoldr (\xs -> if n <= 0 || null xs then Nothing else Just (splitAt n xs))

split :: (Char -> Bool) -> Text -> [Text]
split separates xs = List.map pack (uncurry (:) (foldr extend ([], []) xs))
  where
    extend x (piece, later) = if separates x then ([], piece : later) else (x : piece, later)

{-@ breakOn :: {needle:Text | tlen needle > 0} -> xs:Text -> (Text, Text)<{\front back -> tlen front + tlen back = tlen xs}> @-}
breakOn :: Text -> Text -> (Text, Text)
breakOn needle xs = splitAt (maybe (length xs) fromIntegral (List.findIndex (isPrefixOf needle) (tails xs))) xs

{-@ splitOn :: {separator:Text | tlen separator > 0} -> xs:Text -> {v:[Text] | len v > 0} / [tlen xs] @-}
splitOn :: Text -> Text -> [Text]
splitOn separator xs = case breakOn separator xs of
  (front, back) -> if null back then [front] else front : splitOn separator (drop (length separator) back)

{-@ replace :: {needle:Text | tlen needle > 0} -> Text -> Text -> Text @-}
replace :: Text -> Text -> Text -> Text
replace needle replacement xs = intercalate replacement (splitOn needle xs)

{-@ count :: {needle:Text | tlen needle > 0} -> Text -> Int @-}
count :: Text -> Text -> Int
count needle xs = List.length (splitOn needle xs) - 1
