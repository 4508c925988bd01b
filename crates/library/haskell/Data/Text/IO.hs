-- | Input and output of text.
module Data.Text.IO where

import Data.Text (Text)
import Prelude (FilePath, IO)
import System.IO (Handle)

foreign import prim "io" readFile :: FilePath -> IO Text
foreign import prim "io" writeFile :: FilePath -> Text -> IO ()
foreign import prim "io" appendFile :: FilePath -> Text -> IO ()
foreign import prim "io" getContents :: IO Text
foreign import prim "io" getLine :: IO Text
foreign import prim "io" putStr :: Text -> IO ()
foreign import prim "io" interact :: (Text -> Text) -> IO ()
foreign import prim "io" hGetContents :: Handle -> IO Text
foreign import prim "io" hGetLine :: Handle -> IO Text
foreign import prim "io" hPutStr :: Handle -> Text -> IO ()
foreign import prim "io" putStrLn :: Text -> IO ()
foreign import prim "io" hPutStrLn :: Handle -> Text -> IO ()
