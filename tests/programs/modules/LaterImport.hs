{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- Of two imports that give `clamp` a definition, the later one counts.
module LaterImport where

import Clamp
import ClampLoosely ()
import ClampExactly ()

{-@ atZero :: {clamp (-3) == 0} @-}
atZero :: ()
atZero = ()
