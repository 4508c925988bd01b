module LocalOverloadingBroken where

import Data.Word

{-@ data Count = Count {count :: Nat} @-}
data Count = Count {count :: Int} deriving (Read)

parsed :: String -> Count
parsed text = parse text
--            ^^^^^ error[precondition]: the derived `Read` instance of `Count`
  where
    {-@ parse :: Read a => String -> a @-}
    parse :: Read a => String -> a
    parse = read

{-@ following :: {v:_ | v > 0} @-}
following :: Word8
following = next 255
--          ^^^^^^^^ error[postcondition]
--          ^^^^ warning[unsupported]: Num Word8
  where
    {-@ next :: Num a => x:a -> {v:a | v > x} @-}
    next :: Num a => a -> a
    next x = x + 1
