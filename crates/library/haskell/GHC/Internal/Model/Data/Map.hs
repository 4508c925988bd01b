-- | The real functions give their pair even if there is no element.
module GHC.Internal.Model.Data.Map where

import Data.Map (Map, deleteMax, deleteMin, findMax, findMin)

{-@ ignore deleteFindMin @-}
{-@ ignore deleteFindMax @-}
deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin whole = (findMin whole, deleteMin whole)
deleteFindMax whole = (findMax whole, deleteMax whole)
