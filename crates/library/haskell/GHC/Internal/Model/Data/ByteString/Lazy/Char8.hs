-- | At run time it is the same as `Data.ByteString.Lazy`.
module GHC.Internal.Model.Data.ByteString.Lazy.Char8 (module Same) where

import GHC.Internal.Model.Data.ByteString.Lazy as Same
