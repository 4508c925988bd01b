module DeepRead where

{-@ data P = P {val :: {v:Int | v > 0}} @-}
data P = P {val :: Int}

instance Read P where
  readsPrec d text = [(P n, rest) | (n, rest) <- readsPrec d text, n > 0]

newtype W a = W {unW :: a} deriving Read

type W10 a = W (W (W (W (W (W (W (W (W (W a)))))))))

load :: String -> W10 (W10 (W10 (W10 (W10 (W10 (W10 P))))))
load = read
