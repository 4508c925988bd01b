-- | Text is a list at run time. The real functions give their pair before they look at it.
module GHC.Internal.Model.Data.Text (breakOnEnd, groupBy, mapAccumL, mapAccumR, partition) where

import Data.Text (Text, breakOn)
import qualified Data.Text as Text
import qualified Data.Traversable as Traversable
import GHC.Internal.Model.Data.List (groupBy, partition)

{-@ ignore breakOnEnd @-}
breakOnEnd :: Text -> Text -> (Text, Text)
breakOnEnd needle text = (Text.reverse front, Text.reverse back)
  where
    (back, front) = breakOn (Text.reverse needle) (Text.reverse text)

mapAccumL, mapAccumR :: (s -> Char -> (s, Char)) -> s -> String -> (s, String)
mapAccumL f start text = let (end, mapped) = Traversable.mapAccumL f start text in (end, mapped)
mapAccumR f start text = let (end, mapped) = Traversable.mapAccumR f start text in (end, mapped)
