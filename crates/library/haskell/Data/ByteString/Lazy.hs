-- | Lazy strings of bytes, whose length is the measure @bllen@.
module Data.ByteString.Lazy
  ( ByteString, pack, unpack, empty, singleton, length, null, reverse, take, drop, splitAt, filter
  , partition, cons, snoc, concat, head, last, tail, init, uncons, unsnoc, takeWhile, dropWhile
  , span, break, map, concatMap, foldl, foldl', foldr, foldr', foldl1, foldl1', foldr1, maximum
  , minimum, scanl, any, all, elem, notElem, find, unfoldr, append, index, copy, intersperse
  , intercalate, transpose, takeEnd, dropEnd, takeWhileEnd, dropWhileEnd, group, groupBy, inits
  , tails, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, zip, replicate, count, split
  , splitWith, zipWith, fromStrict, toStrict, fromChunks, toChunks, readFile, writeFile, appendFile
  , getContents, getLine, putStr, interact, hGetContents, hGetLine, hPutStr, hPut, hGet
  ) where

import qualified Data.ByteString as Strict
import Data.Char (ord)
import Data.Int
import qualified Data.List as List
import Data.String (IsString (..))
import Data.Word
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl'
  , foldl1, foldr, foldr1, getContents, getLine, head, init, interact, last, length, map, maximum
  , minimum, notElem, null, putStr, readFile, replicate, reverse, scanl, span, splitAt, tail, take
  , takeWhile, writeFile, zip, zipWith
  )
import System.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

-- | At run time, the list of its bytes.
data ByteString

{-@ measure bllen :: ByteString -> {v:Int | v >= 0} @-}

{-@ assume pack :: xs:[Word8] -> {v:ByteString | bllen v = len xs} @-}
foreign import prim "identity" pack :: [Word8] -> ByteString

{-@ assume unpack :: xs:ByteString -> {v:[Word8] | len v = bllen xs} @-}
foreign import prim "identity" unpack :: ByteString -> [Word8]

instance Eq ByteString where
  xs == ys = unpack xs == unpack ys

instance Ord ByteString where
  compare xs ys = compare (unpack xs) (unpack ys)

instance Show ByteString where
  showsPrec precedence xs = showsPrec precedence (List.map (\byte -> toEnum (fromIntegral byte) :: Char) (unpack xs))

{-@ instance Semigroup ByteString where
      (<>) :: xs:ByteString -> ys:ByteString -> {v:ByteString | bllen v = bllen xs + bllen ys}
  @-}
instance Semigroup ByteString where
  xs <> ys = append xs ys

instance Monoid ByteString where
  mempty = empty

{-@ instance IsString ByteString where
      fromString :: text:String -> {v:ByteString | bllen v = len text}
  @-}
instance IsString ByteString where
  fromString text = pack (List.map (\c -> fromIntegral (ord c)) text)

{-@ empty :: {v:ByteString | bllen v = 0} @-}
empty :: ByteString
empty = pack []

{-@ singleton :: Word8 -> {v:ByteString | bllen v = 1} @-}
singleton :: Word8 -> ByteString
singleton x = pack [x]

{-@ define length xs = Num_convert (bllen xs) @-}
length :: ByteString -> Int64
length xs = fromIntegral (List.length (unpack xs))

{-@ define null xs = (bllen xs == 0) @-}
null :: ByteString -> Bool
null xs = List.null (unpack xs)

{-@ reverse :: xs:ByteString -> {v:ByteString | bllen v = bllen xs} @-}
reverse :: ByteString -> ByteString
reverse xs = pack (List.reverse (unpack xs))

{-@ take :: n:Int64 -> xs:ByteString -> {v:ByteString | bllen v = (if n <= 0 then 0 else (if n < bllen xs then Num_convert n else bllen xs))} @-}
{-@ drop :: n:Int64 -> xs:ByteString -> {v:ByteString | bllen v = (if n <= 0 then bllen xs else (if n < bllen xs then bllen xs - Num_convert n else 0))} @-}
take, drop :: Int64 -> ByteString -> ByteString
take n xs = pack (List.take (fromIntegral n) (unpack xs))
drop n xs = pack (List.drop (fromIntegral n) (unpack xs))

{-@ splitAt :: n:Int64 -> xs:ByteString
            -> ({v:ByteString | bllen v = (if n <= 0 then 0 else (if n < bllen xs then Num_convert n else bllen xs))}, ByteString)
               <{\front back -> bllen front + bllen back = bllen xs}> @-}
splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt n xs = (take n xs, drop n xs)

{-@ filter :: (Word8 -> Bool) -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter holds xs = pack (List.filter holds (unpack xs))

{-@ partition :: (Word8 -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\yes no -> bllen yes + bllen no = bllen xs}> @-}
partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition holds xs = case List.partition holds (unpack xs) of (yes, no) -> (pack yes, pack no)

{-@ cons :: Word8 -> xs:ByteString -> {v:ByteString | bllen v = bllen xs + 1} @-}
cons :: Word8 -> ByteString -> ByteString
cons x xs = pack (x : unpack xs)

{-@ snoc :: xs:ByteString -> Word8 -> {v:ByteString | bllen v = bllen xs + 1} @-}
snoc :: ByteString -> Word8 -> ByteString
snoc xs x = pack (unpack xs ++ [x])

concat :: [ByteString] -> ByteString
concat parts = pack (List.concatMap unpack parts)

{-@ head :: {xs:ByteString | bllen xs > 0} -> Word8 @-}
{-@ last :: {xs:ByteString | bllen xs > 0} -> Word8 @-}
head, last :: ByteString -> Word8
head xs = List.head (unpack xs)
last xs = List.last (unpack xs)

{-@ tail :: xs:{ByteString | bllen xs > 0} -> {v:ByteString | bllen v = bllen xs - 1} @-}
{-@ init :: xs:{ByteString | bllen xs > 0} -> {v:ByteString | bllen v = bllen xs - 1} @-}
tail, init :: ByteString -> ByteString
tail xs = pack (List.tail (unpack xs))
init xs = pack (List.init (unpack xs))

{-@ uncons :: xs:ByteString -> {v:Maybe (Word8, {rest:ByteString | bllen rest = bllen xs - 1}) | isJust v <=> bllen xs > 0} @-}
uncons :: ByteString -> Maybe (Word8, ByteString)
uncons xs = if null xs then Nothing else Just (head xs, tail xs)

{-@ unsnoc :: xs:ByteString -> {v:Maybe ({rest:ByteString | bllen rest = bllen xs - 1}, Word8) | isJust v <=> bllen xs > 0} @-}
unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

{-@ takeWhile :: (Word8 -> Bool) -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
{-@ dropWhile :: (Word8 -> Bool) -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
takeWhile, dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile holds xs = pack (List.takeWhile holds (unpack xs))
dropWhile holds xs = pack (List.dropWhile holds (unpack xs))

{-@ span :: (Word8 -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\front back -> bllen front + bllen back = bllen xs}> @-}
{-@ break :: (Word8 -> Bool) -> xs:ByteString -> (ByteString, ByteString)<{\front back -> bllen front + bllen back = bllen xs}> @-}
span, break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span holds xs = case List.span holds (unpack xs) of (front, back) -> (pack front, pack back)
break holds xs = span (\x -> not (holds x)) xs

{-@ map :: (Word8 -> Word8) -> xs:ByteString -> {v:ByteString | bllen v = bllen xs} @-}
map :: (Word8 -> Word8) -> ByteString -> ByteString
map f xs = pack (List.map f (unpack xs))

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap f xs = concat (List.map f (unpack xs))

foldl, foldl' :: (r -> Word8 -> r) -> r -> ByteString -> r
foldl f start xs = List.foldl f start (unpack xs)
foldl' f start xs = List.foldl' f start (unpack xs)

foldr, foldr' :: (Word8 -> r -> r) -> r -> ByteString -> r
foldr f end xs = List.foldr f end (unpack xs)
foldr' = foldr

{-@ foldl1 :: (Word8 -> Word8 -> Word8) -> {xs:ByteString | bllen xs > 0} -> Word8 @-}
{-@ foldl1' :: (Word8 -> Word8 -> Word8) -> {xs:ByteString | bllen xs > 0} -> Word8 @-}
{-@ foldr1 :: (Word8 -> Word8 -> Word8) -> {xs:ByteString | bllen xs > 0} -> Word8 @-}
foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 f xs = List.foldl1 f (unpack xs)
foldl1' f xs = List.foldl1' f (unpack xs)
foldr1 f xs = List.foldr1 f (unpack xs)

{-@ maximum :: {xs:ByteString | bllen xs > 0} -> Word8 @-}
{-@ minimum :: {xs:ByteString | bllen xs > 0} -> Word8 @-}
maximum, minimum :: ByteString -> Word8
maximum xs = foldl1' max xs
minimum xs = foldl1' min xs

{-@ scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> xs:ByteString -> {v:ByteString | bllen v = bllen xs + 1} @-}
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl f start xs = pack (List.scanl f start (unpack xs))

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any holds xs = List.any holds (unpack xs)
all holds xs = List.all holds (unpack xs)

elem, notElem :: Word8 -> ByteString -> Bool
elem x xs = any (x ==) xs
notElem x xs = not (elem x xs)

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find holds xs = List.find holds (unpack xs)

unfoldr :: (s -> Maybe (Word8, s)) -> s -> ByteString
unfoldr step seed = pack (List.unfoldr step seed)

{-@ append :: xs:ByteString -> ys:ByteString -> {v:ByteString | bllen v = bllen xs + bllen ys} @-}
append :: ByteString -> ByteString -> ByteString
append xs ys = pack (unpack xs ++ unpack ys)

{-@ index :: xs:ByteString -> {i:Int64 | 0 <= i && i < bllen xs} -> Word8 @-}
index :: ByteString -> Int64 -> Word8
index xs i = unpack xs !! (fromIntegral i)

{-@ copy :: xs:ByteString -> {v:ByteString | v = xs} @-}
copy :: ByteString -> ByteString
copy xs = xs

intersperse :: Word8 -> ByteString -> ByteString
intersperse separator xs = pack (List.intersperse separator (unpack xs))

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate separator parts = concat (List.intersperse separator parts)

transpose :: [ByteString] -> [ByteString]
transpose rows = List.map pack (List.transpose (List.map unpack rows))

{-@ takeEnd :: Int64 -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
{-@ dropEnd :: Int64 -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
takeEnd, dropEnd :: Int64 -> ByteString -> ByteString
takeEnd n xs = reverse (take n (reverse xs))
dropEnd n xs = reverse (drop n (reverse xs))

{-@ takeWhileEnd :: (Word8 -> Bool) -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
{-@ dropWhileEnd :: (Word8 -> Bool) -> xs:ByteString -> {v:ByteString | bllen v <= bllen xs} @-}
takeWhileEnd, dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd holds xs = reverse (takeWhile holds (reverse xs))
dropWhileEnd holds xs = reverse (dropWhile holds (reverse xs))

{-@ group :: ByteString -> [{v:ByteString | bllen v > 0}] @-}
group :: ByteString -> [ByteString]
group xs = groupBy (==) xs

{-@ groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [{v:ByteString | bllen v > 0}] @-}
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy same xs = List.map pack (List.groupBy same (unpack xs))

inits, tails :: ByteString -> [ByteString]
inits xs = List.map pack (List.inits (unpack xs))
tails xs = List.map pack (List.tails (unpack xs))

{-@ isPrefixOf :: part:ByteString -> xs:ByteString -> {v:Bool | v => bllen part <= bllen xs} @-}
{-@ isSuffixOf :: part:ByteString -> xs:ByteString -> {v:Bool | v => bllen part <= bllen xs} @-}
{-@ isInfixOf :: part:ByteString -> xs:ByteString -> {v:Bool | v => bllen part <= bllen xs} @-}
isPrefixOf, isSuffixOf, isInfixOf :: ByteString -> ByteString -> Bool
isPrefixOf part xs = List.isPrefixOf (unpack part) (unpack xs)
isSuffixOf part xs = List.isSuffixOf (unpack part) (unpack xs)
isInfixOf part xs = List.isInfixOf (unpack part) (unpack xs)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix part xs = fmap pack (List.stripPrefix (unpack part) (unpack xs))
stripSuffix part xs = fmap reverse (stripPrefix (reverse part) (reverse xs))

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip xs ys = List.zip (unpack xs) (unpack ys)

-- | The pieces between the elements that pass a test.
pieces :: (Word8 -> Bool) -> ByteString -> [ByteString]
pieces separates xs = List.map pack (uncurry (:) (foldr extend ([], []) xs))
  where
    extend x (piece, later) = if separates x then ([], piece : later) else (x : piece, later)

{-@ replicate :: n:Int64 -> Word8 -> {v:ByteString | bllen v = (if n > 0 then Num_convert n else 0)} @-}
replicate :: Int64 -> Word8 -> ByteString
replicate n x = pack (List.replicate (fromIntegral n) x)

{-@ count :: Word8 -> xs:ByteString -> {v:Int64 | v <= bllen xs} @-}
count :: Word8 -> ByteString -> Int64
count x xs = length (filter (x ==) xs)

split :: Word8 -> ByteString -> [ByteString]
split separator = splitWith (separator ==)

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith separates xs = if null xs then [] else pieces separates xs

zipWith :: (Word8 -> Word8 -> r) -> ByteString -> ByteString -> [r]
zipWith f xs ys = List.zipWith f (unpack xs) (unpack ys)

{-@ fromStrict :: xs:Strict.ByteString -> {v:ByteString | bllen v = bslen xs} @-}
fromStrict :: Strict.ByteString -> ByteString
fromStrict xs = pack (Strict.unpack xs)

{-@ toStrict :: xs:ByteString -> {v:Strict.ByteString | bslen v = bllen xs} @-}
toStrict :: ByteString -> Strict.ByteString
toStrict xs = Strict.pack (unpack xs)

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks chunks = fromStrict (Strict.concat chunks)

toChunks :: ByteString -> [Strict.ByteString]
toChunks xs = [toStrict xs | not (null xs)]

foreign import prim "io" readFile :: FilePath -> IO ByteString
foreign import prim "io" writeFile :: FilePath -> ByteString -> IO ()
foreign import prim "io" appendFile :: FilePath -> ByteString -> IO ()
foreign import prim "io" getContents :: IO ByteString
foreign import prim "io" getLine :: IO ByteString
foreign import prim "io" putStr :: ByteString -> IO ()
foreign import prim "io" interact :: (ByteString -> ByteString) -> IO ()
foreign import prim "io" hGetContents :: Handle -> IO ByteString
foreign import prim "io" hGetLine :: Handle -> IO ByteString
foreign import prim "io" hPutStr :: Handle -> ByteString -> IO ()
foreign import prim "io" hPut :: Handle -> ByteString -> IO ()

{-@ assume hGet :: Handle -> n:Nat -> IO {v:ByteString | bllen v <= n} @-}
foreign import prim "io" hGet :: Handle -> Int -> IO ByteString
