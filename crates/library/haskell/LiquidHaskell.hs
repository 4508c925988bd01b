-- | The quasi-quoter for annotations. The parser reads @[lq| ... |]@ itself, so this is only its name.
module LiquidHaskell (lq) where

data QuasiQuoter = QuasiQuoter

lq :: QuasiQuoter
lq = QuasiQuoter
