-- | Ending the program.
module System.Exit where

import Control.Exception
import System.IO

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

exitWith :: ExitCode -> IO a
exitWith = throwIO

exitSuccess, exitFailure :: IO a
exitSuccess = exitWith ExitSuccess
exitFailure = exitWith (ExitFailure 1)

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
