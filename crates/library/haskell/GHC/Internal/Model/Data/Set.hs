-- | The real functions give their pair even if there is no element.
module GHC.Internal.Model.Data.Set where

import Data.Set (Set, deleteMax, deleteMin, findMax, findMin)

{-@ ignore deleteFindMin @-}
{-@ ignore deleteFindMax @-}
deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin whole = (findMin whole, deleteMin whole)
deleteFindMax whole = (findMax whole, deleteMax whole)
