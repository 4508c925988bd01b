-- | At run time it is the same as `Data.Vector`.
module GHC.Internal.Model.Data.Vector.Generic (module Same) where

import GHC.Internal.Model.Data.Vector as Same
