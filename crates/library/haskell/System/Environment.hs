-- | The program's arguments and environment.
module System.Environment where

foreign import prim "io" getArgs :: IO [String]
foreign import prim "io" getProgName :: IO String
foreign import prim "io" getExecutablePath :: IO FilePath
foreign import prim "io" getEnvironment :: IO [(String, String)]
foreign import prim "io" setEnv :: String -> String -> IO ()
foreign import prim "io" unsetEnv :: String -> IO ()
foreign import prim "io" withArgs :: [String] -> IO a -> IO a
foreign import prim "io" withProgName :: String -> IO a -> IO a

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = fmap (lookup name) getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (fail (name ++ ": no such environment variable")) return
