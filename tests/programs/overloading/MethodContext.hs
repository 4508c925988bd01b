module MethodContext where

import Data.Word
class C t where m :: Integral a => t -> a -> a
instance C () where m _ x = if x >= 0 then 100 `div` (x + 1) else 0
use :: C t => t -> Integer
use t = m t 255
probe = use ()
