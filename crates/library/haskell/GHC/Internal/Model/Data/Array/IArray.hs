-- | At run time it is the same as `Data.Array`.
module GHC.Internal.Model.Data.Array.IArray (module Same) where

import GHC.Internal.Model.Data.Array as Same
