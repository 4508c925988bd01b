-- | The program's arguments and environment.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnvironment, setEnv, unsetEnv, withArgs, withProgName
  , lookupEnv, getEnv
  ) where

foreign import prim "Console.getArgs" getArgs :: IO [String]
foreign import prim "io" getProgName :: IO String
foreign import prim "io" getExecutablePath :: IO FilePath
foreign import prim "io" getEnvironment :: IO [(String, String)]
foreign import prim "io" setEnv :: String -> String -> IO ()
foreign import prim "io" unsetEnv :: String -> IO ()
foreign import prim "io" withArgs :: [String] -> IO a -> IO a
foreign import prim "io" withProgName :: String -> IO a -> IO a

foreign import prim "Console.lookupEnv" lookupEnv :: String -> IO (Maybe String)

foreign import prim "io" unsetVariable :: String -> IOError

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError (unsetVariable name)) return
