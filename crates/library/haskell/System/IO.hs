-- | Files and handles.
module System.IO
  ( IO, FilePath, Handle, IOMode (..), BufferMode (..), SeekMode (..), TextEncoding, stdin, stdout
  , stderr, utf8, latin1, openFile, openBinaryFile, withFile, withBinaryFile, hClose, hFlush
  , hFileSize, hSeek, hTell, hIsEOF, isEOF, hIsOpen, hIsClosed, hIsTerminalDevice, hReady
  , hWaitForInput, hSetBuffering, hGetBuffering, hSetBinaryMode, hSetEcho, hSetEncoding, hGetChar
  , hGetLine, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint, hGetBuf
  , hGetBufSome, hGetBufNonBlocking, hPutBuf, putChar, putStr, putStrLn, print, getChar, getLine
  , getContents, getContents', interact, readFile, readFile', writeFile, appendFile, readIO, readLn
  ) where

import GHC.Ptr

newtype Handle = Handle Int deriving (Eq, Show)
newtype TextEncoding = TextEncoding String

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Enum, Show, Read)
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd deriving (Eq, Ord, Enum, Show, Read)

stdin, stdout, stderr :: Handle
stdin = Handle 0
stdout = Handle 1
stderr = Handle 2

utf8, latin1 :: TextEncoding
utf8 = TextEncoding "UTF-8"
latin1 = TextEncoding "ISO-8859-1"

foreign import prim "io" openFile :: FilePath -> IOMode -> IO Handle
foreign import prim "io" openBinaryFile :: FilePath -> IOMode -> IO Handle
foreign import prim "io" withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
foreign import prim "io" withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
foreign import prim "io" hClose :: Handle -> IO ()
foreign import prim "Console.hFlush" hFlush :: Handle -> IO ()
foreign import prim "io" hSeek :: Handle -> SeekMode -> Integer -> IO ()
foreign import prim "io" hTell :: Handle -> IO Integer
foreign import prim "Console.hIsEOF" hIsEOF :: Handle -> IO Bool
foreign import prim "io" hIsOpen :: Handle -> IO Bool
foreign import prim "io" hIsClosed :: Handle -> IO Bool
foreign import prim "io" hIsTerminalDevice :: Handle -> IO Bool
foreign import prim "io" hWaitForInput :: Handle -> Int -> IO Bool
foreign import prim "Console.hSet" hSetBuffering :: Handle -> BufferMode -> IO ()
foreign import prim "io" hGetBuffering :: Handle -> IO BufferMode
foreign import prim "io" hSetBinaryMode :: Handle -> Bool -> IO ()
foreign import prim "Console.hSet" hSetEcho :: Handle -> Bool -> IO ()
foreign import prim "io" hSetEncoding :: Handle -> TextEncoding -> IO ()
foreign import prim "Console.hGetChar" hGetChar :: Handle -> IO Char
foreign import prim "Console.hGetLine" hGetLine :: Handle -> IO String
foreign import prim "Console.hGetContents" hGetContents :: Handle -> IO String
foreign import prim "Console.hPutStr" hPutStr :: Handle -> String -> IO ()

{-@ assume hFileSize :: Handle -> IO {v:Integer | v >= 0} @-}
foreign import prim "io" hFileSize :: Handle -> IO Integer

{-@ assume hGetBuf :: Handle -> p:Ptr a -> count:{Nat | count <= plen p} -> IO {v:Nat | v <= count} @-}
{-@ assume hGetBufSome :: Handle -> p:Ptr a -> count:{Nat | count <= plen p} -> IO {v:Nat | v <= count} @-}
{-@ assume hGetBufNonBlocking :: Handle -> p:Ptr a -> count:{Nat | count <= plen p} -> IO {v:Nat | v <= count} @-}
foreign import prim "io" hGetBuf :: Handle -> Ptr a -> Int -> IO Int
foreign import prim "io" hGetBufSome :: Handle -> Ptr a -> Int -> IO Int
foreign import prim "io" hGetBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
foreign import prim "io" hPutBuf :: Handle -> Ptr a -> Int -> IO ()

isEOF :: IO Bool
isEOF = hIsEOF stdin

hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

hGetContents' :: Handle -> IO String
hGetContents' = hGetContents

getContents' :: IO String
getContents' = getContents

readFile' :: FilePath -> IO String
readFile' = readFile

hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = hPutStr handle [c]

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle line = hPutStr handle (line ++ "\n")

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)
