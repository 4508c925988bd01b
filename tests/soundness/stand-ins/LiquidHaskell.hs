-- | The quasi-quoter for annotations, which GHC runs and which declares nothing.
module LiquidHaskell (lq) where

import Language.Haskell.TH.Quote (QuasiQuoter (..))

lq :: QuasiQuoter
lq = QuasiQuoter {quoteDec = \_ -> pure [], quoteExp = refuse, quotePat = refuse, quoteType = refuse}
  where
    refuse _ = fail "an annotation must stand where a declaration can"
