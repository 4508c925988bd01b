-- | A failure cannot have the status 0.
module GHC.Internal.Model.System.Exit where

import Control.Exception (throwIO)
import GHC.Internal.Model.Core
import System.Exit (ExitCode (..))

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError unknown
exitWith code = throwIO code
