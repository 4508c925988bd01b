{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving #-}

-- | Values from text. Reading is primitive: no specification depends on how text is parsed.
module GHC.Read (Read (..), ReadPrec, ReadS, reads, read, readParen, lex) where

import GHC.Float
import GHC.Internal.Base
import GHC.List ()

type ReadS a = String -> [(a, String)]

-- | Its combinators and instances are those of the installed `base`.
newtype ReadPrec a = ReadPrec (Int -> ReadS a)

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = case readPrec of ReadPrec parser -> parser
  readList = readBracketed reads
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (\_ -> readList)
  {-# MINIMAL readsPrec | readPrec #-}

-- | The first token of Haskell in a text.
foreign import prim "Reading.lex" lex :: ReadS String

foreign import prim "Reading.list" readBracketed :: ReadS a -> ReadS [a]
foreign import prim "Reading.integer" readInteger :: Int -> ReadS Integer
foreign import prim "Reading.double" readDouble :: Int -> ReadS Double
foreign import prim "readChar" readChar :: ReadS Char
foreign import prim "readString" readString :: ReadS String

reads :: Read a => ReadS a
reads = readsPrec 0

-- | Fails on malformed text, which the checker does not rule out.
read :: Read a => String -> a
read text = case [x | (x, rest) <- reads text, ("", "") <- lex rest] of
  [x] -> x
  _ -> raise "Prelude.read: no parse"

{-@ lazy readParen @-}
readParen :: Bool -> ReadS a -> ReadS a
readParen required inside text = (if required then [] else inside text) ++
  [(x, end) | ("(", start) <- lex text, (x, rest) <- readParen False inside start, (")", end) <- lex rest]

converted :: (a -> b) -> [(a, String)] -> [(b, String)]
converted f = map (\(x, rest) -> (f x, rest))

instance Read Integer where
  readsPrec = readInteger

instance Read Int where
  readsPrec precedence text = converted integerToInt (readInteger precedence text)

instance Read Double where
  readsPrec = readDouble

instance Read Float where
  readsPrec precedence text = converted double2Float (readDouble precedence text)

instance Read Char where
  readsPrec _ = readChar
  readList = readString

instance Read a => Read [a] where
  readsPrec _ = readList

deriving instance Read ()
deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (a, b)
deriving instance (Read a, Read b, Read c) => Read (a, b, c)
