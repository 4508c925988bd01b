{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Of two imports that give `clamp` a definition, the later one counts.
module LaterImportBroken where

import Clamp
import ClampExactly ()
import ClampLoosely ()

{-@ atZero :: {clamp (-3) == 0} @-}
atZero :: ()
atZero = ()
--       ^^ error[postcondition]: the result of `atZero` may not satisfy `clamp (-3) == 0`
