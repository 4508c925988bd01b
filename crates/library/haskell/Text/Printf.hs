{-# LANGUAGE TypeFamilies #-}

-- | Formatting as in C. The checker does not compare a format with its arguments.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg) where

import Data.Int
import Data.Word
import System.IO

class PrintfArg a

instance PrintfArg Char
instance PrintfArg Int
instance PrintfArg Int32
instance PrintfArg Int64
instance PrintfArg Integer
instance PrintfArg Word
instance PrintfArg Word8
instance PrintfArg Word32
instance PrintfArg Word64
instance PrintfArg Float
instance PrintfArg Double
instance a ~ Char => PrintfArg [a]

foreign import prim "Showing.fill" consumeArgument :: PrintfArg a => String -> a -> String
foreign import prim "Showing.finish" finish :: String -> String

class PrintfType r where
  printf :: String -> r

instance a ~ Char => PrintfType [a] where
  printf text = finish text

instance a ~ () => PrintfType (IO a) where
  printf text = putStr (finish text)

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  printf text = \x -> printf (consumeArgument text x)

class HPrintfType r where
  hPrintf :: Handle -> String -> r

instance a ~ () => HPrintfType (IO a) where
  hPrintf handle text = hPutStr handle (finish text)

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  hPrintf handle text = \x -> hPrintf handle (consumeArgument text x)
