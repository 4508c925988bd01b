-- The generic `rnf` runs that of each field, which asks for nothing here.
{-# LANGUAGE DeriveAnyClass, DeriveGeneric #-}
module ForcedFields where

import Control.DeepSeq
import GHC.Generics (Generic)

data Share = Share Int

instance NFData Share where
  rnf (Share count) = count `seq` ()

data Estate = Estate Share deriving (Generic, NFData)

settled :: Estate -> ()
settled estate = rnf estate
