-- | At run time it is the same as strict text.
module GHC.Internal.Model.Data.Text.Lazy (module Same, commonPrefixes, isSuffixOf) where

import qualified Data.List as List
import GHC.Internal.Model.Core
import GHC.Internal.Model.Data.Text as Same

-- | Some versions give an empty prefix where others give 'Nothing'.
commonPrefixes :: a
commonPrefixes = unknown

isSuffixOf :: String -> String -> Bool
isSuffixOf part text = null part || List.isSuffixOf part text
