-- | The derived `Read` makes `P 0`, which is found under 70 wrappers.
module DeepReadBroken where

{-@ data P = P {val :: {v:Int | v > 0}} @-}
data P = P {val :: Int} deriving Read

newtype W a = W {unW :: a} deriving Read

type W10 a = W (W (W (W (W (W (W (W (W (W a)))))))))

load :: String -> W10 (W10 (W10 (W10 (W10 (W10 (W10 P))))))
load = read
--     ^^^^ error[precondition]: the derived `Read` instance of `P` may break `v > 0`
