-- | At run time it is the same as strict bytes, and as text.
module GHC.Internal.Model.Data.ByteString.Lazy (module Same, iterate) where

import GHC.Internal.Model.Core
import GHC.Internal.Model.Data.ByteString as Same
import GHC.Internal.Model.Data.Text as Same (mapAccumL, mapAccumR)
import Prelude ()

-- | Some versions leave out the first element.
iterate :: a
iterate = unknown
