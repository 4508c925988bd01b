-- | At run time it is the same as `Data.Text`.
module GHC.Internal.Model.Data.Text.Lazy (module Same) where

import GHC.Internal.Model.Data.Text as Same
