-- | The method gets its `b` from itself.
module MethodInventsByLoopingBroken where

class C a where m :: a -> (b, Int)
g :: C a => a -> (b, Int)
g x = m x
instance C () where m x = (fst (g x), 0)
--                  ^ warning[unsupported]: `m` is not checked in full: it may call itself through its class
probe :: Int
probe = case m () of (y, _) -> const (1 `div` 0) (y :: Int)
