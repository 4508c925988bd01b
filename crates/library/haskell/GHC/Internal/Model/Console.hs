{-@ LIQUID "--no-termination" @-}

-- | A program's inputs, which the evaluator chooses, and its output, which it drops.
-- Text and bytes are lists of characters at run time, so these serve for them too.
module GHC.Internal.Model.Console where

import Data.IORef
import GHC.Internal.Model.Core
import Prelude hiding (getChar, getContents, getLine, interact, readFile, writeFile)
import System.IO (Handle, stderr, stdin, stdout)

-- Each gives the cell that holds an input, given its name if it has one.
foreign import prim "openArguments" openArguments :: String -> IO (IORef [String])
foreign import prim "openVariable" openVariable :: String -> IO (IORef String)
foreign import prim "openFile" openFile :: FilePath -> IO (IORef String)
foreign import prim "openStandardInput" openStandardInput :: String -> IO (IORef String)

foreign import prim "writeFile" startWriting :: FilePath -> IO ()

getArgs :: IO [String]
getArgs = openArguments "" >>= readIORef

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap (\value -> if null value then Nothing else Just value) (openVariable name >>= readIORef)

readFile :: FilePath -> IO String
readFile path = openFile path >>= readIORef

writeFile :: FilePath -> String -> IO ()
writeFile path text = startWriting path >> output text

-- | Splits a part off the standard input, unless that has ended.
consume :: (Char -> String -> (a, String)) -> IO a
consume split = openStandardInput "" >>= \cell -> readIORef cell >>= \text -> case text of
  [] -> ioError (userError unknown)
  c : rest -> case split c rest of (part, left) -> writeIORef cell left >> return part

getChar :: IO Char
getChar = consume (\c rest -> (c, rest))

getLine :: IO String
getLine = consume (\c rest -> line (c : rest))
  where
    line [] = ([], [])
    line ('\n' : rest) = ([], rest)
    line (c : rest) = case line rest of (front, back) -> (c : front, back)

-- | It closes the handle, so that nothing more can be read.
getContents :: IO String
getContents = openStandardInput "" >>= \cell -> readIORef cell >>= \text -> text `seq` writeIORef cell unknown >> return text

interact :: (String -> String) -> IO ()
interact f = getContents >>= \text -> output (f text)

reading, writing :: Handle -> IO a -> IO a
reading handle action = if handle == stdin then action else unknown
writing handle action = if handle == stdout || handle == stderr then action else unknown

hGetChar :: Handle -> IO Char
hGetChar handle = reading handle getChar

hGetLine, hGetContents :: Handle -> IO String
hGetLine handle = reading handle getLine
hGetContents handle = reading handle getContents

hIsEOF :: Handle -> IO Bool
hIsEOF handle = reading handle (openStandardInput "" >>= readIORef >>= \text -> return $! null text)

hPutStr :: Handle -> String -> IO ()
hPutStr handle text = writing handle (output text)

hFlush :: Handle -> IO ()
hFlush handle = writing handle (return ())

-- | For a setting that changes no text.
hSet :: Handle -> setting -> IO ()
hSet handle setting = handle `seq` setting `seq` return ()
