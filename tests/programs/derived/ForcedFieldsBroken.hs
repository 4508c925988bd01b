-- The generic `rnf` runs that of each field, and does not know its precondition.
{-# LANGUAGE DeriveAnyClass, DeriveGeneric #-}
module ForcedFieldsBroken where

import Control.DeepSeq
import GHC.Generics (Generic)

data Share = Share Int

{-@ measure parts @-}
parts :: Share -> Int
parts (Share count) = count

{-@ instance NFData Share where
      rnf :: {share:Share | parts share > 0} -> () @-}
instance NFData Share where
  rnf (Share count) = (100 `div` count) `seq` ()

data Estate = Estate Share deriving (Generic, NFData)

settled :: Estate -> ()
settled estate = rnf estate
--               ^^^ error[precondition]: may call `rnf` without `parts share > 0`
