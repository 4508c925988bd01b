-- The callback of `fix` may not assume of an endless value what it has to show.
module FixedPointBroken where

import Data.Function (fix)

shares :: [Int]
shares = map (60 `div`) (take 3 (fix (\ns -> 0 : map (+ 1) ns)))
--           ^^^^^^^^^^ error[precondition]

{-@ zeros :: {v:[Int] | false} @-}
zeros :: [Int]
zeros = fix (0 :)
--      ^^^^^^^^^ error[postcondition]: `zeros` promises `false`, so this must be unreachable, but may be reached
