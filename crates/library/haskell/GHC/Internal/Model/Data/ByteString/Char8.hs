-- | At run time it is the same as `Data.ByteString`.
module GHC.Internal.Model.Data.ByteString.Char8 (module Same) where

import GHC.Internal.Model.Data.ByteString as Same
