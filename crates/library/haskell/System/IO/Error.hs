-- | Failures of input and output.
module System.IO.Error
  ( IOError, IOErrorType, userError, ioError, mkIOError, catchIOError, tryIOError, ioeGetErrorString
  , isAlreadyExistsError, isDoesNotExistError, isEOFError, isIllegalOperation, isPermissionError
  , isUserError, alreadyExistsErrorType, doesNotExistErrorType, eofErrorType
  , illegalOperationErrorType, permissionErrorType, userErrorType
  ) where

import Control.Exception
import System.IO (Handle)

data IOErrorType = AlreadyExists | DoesNotExist | EndOfFile | IllegalOperation | PermissionDenied | UserError
  deriving (Eq, Ord, Show)

foreign import prim "io" mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
foreign import prim "io" ioeGetErrorType :: IOError -> IOErrorType
foreign import prim "io" ioeGetErrorString :: IOError -> String

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError = try

alreadyExistsErrorType, doesNotExistErrorType, eofErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists
doesNotExistErrorType = DoesNotExist
eofErrorType = EndOfFile

illegalOperationErrorType, permissionErrorType, userErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation
permissionErrorType = PermissionDenied
userErrorType = UserError

isAlreadyExistsError, isDoesNotExistError, isEOFError, isIllegalOperation, isPermissionError, isUserError :: IOError -> Bool
isAlreadyExistsError problem = ioeGetErrorType problem == AlreadyExists
isDoesNotExistError problem = ioeGetErrorType problem == DoesNotExist
isEOFError problem = ioeGetErrorType problem == EndOfFile
isIllegalOperation problem = ioeGetErrorType problem == IllegalOperation
isPermissionError problem = ioeGetErrorType problem == PermissionDenied
isUserError problem = ioeGetErrorType problem == UserError
