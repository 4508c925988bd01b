{-# LANGUAGE NoImplicitPrelude #-}

-- | The input and output of the Prelude.
module GHC.Internal.IO
  ( FilePath, IOException, IOError, userError, ioError, putChar, putStr, putStrLn, print, getChar
  , getLine, getContents, interact, readFile, writeFile, appendFile, readIO, readLn
  ) where

import GHC.Internal.Base
import GHC.Read
import GHC.Show

type FilePath = String
type IOError = IOException

newtype IOException = IOException String deriving Eq

instance Show IOException where
  show (IOException description) = description

foreign import prim "return" returnIO :: a -> IO a
foreign import prim "bind" bindIO :: IO a -> (a -> IO b) -> IO b
foreign import prim "Exceptions.orElse" orElseIO :: IO a -> IO a -> IO a
foreign import prim "Exceptions.ioError" ioError :: IOError -> IO a
foreign import prim "output" putStr :: String -> IO ()
foreign import prim "Console.getChar" getChar :: IO Char
foreign import prim "Console.getLine" getLine :: IO String
foreign import prim "Console.getContents" getContents :: IO String
foreign import prim "Console.readFile" readFile :: FilePath -> IO String
foreign import prim "Console.writeFile" writeFile :: FilePath -> String -> IO ()
foreign import prim "Console.writeFile" appendFile :: FilePath -> String -> IO ()

instance Functor IO where
  fmap f action = bindIO action (\x -> returnIO (f x))

instance Applicative IO where
  pure = returnIO
  first <*> second = bindIO first (\f -> fmap f second)
  first *> second = bindIO first (\_ -> second)

instance Monad IO where
  (>>=) = bindIO

instance MonadFail IO where
  fail message = ioError (userError message)

instance Alternative IO where
  empty = fail "mzero"
  (<|>) = orElseIO

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

userError :: String -> IOError
userError message = IOException ("user error (" ++ message ++ ")")

putChar :: Char -> IO ()
putChar c = putStr [c]

putStrLn :: String -> IO ()
putStrLn line = putStr (line ++ "\n")

print :: Show a => a -> IO ()
print x = putStrLn (show x)

interact :: (String -> String) -> IO ()
interact f = getContents >>= \input -> putStr (f input)

readIO :: Read a => String -> IO a
readIO text = case [x | (x, rest) <- reads text, ("", "") <- lex rest] of
  [x] -> return x
  _ -> fail "Prelude.readIO: no parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO
