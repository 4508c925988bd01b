-- | Bytes are a list at run time. The real functions give their pair before they look at them.
module GHC.Internal.Model.Data.ByteString (break, groupBy, partition, span) where

import GHC.Internal.Model.Data.List (groupBy, partition)
import Prelude hiding (break, span)
import qualified Prelude

break, span :: (a -> Bool) -> [a] -> ([a], [a])
break holds xs = let (front, back) = Prelude.break holds xs in (front, back)
span holds xs = break (not . holds) xs
