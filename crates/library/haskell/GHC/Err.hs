-- | Stopping the program.
module GHC.Err (error, errorWithoutStackTrace, undefined) where
