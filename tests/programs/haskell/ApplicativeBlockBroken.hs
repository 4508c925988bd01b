-- | The block runs through the written `<*>`.
{-# LANGUAGE ApplicativeDo #-}
module ApplicativeBlockBroken where

{-@ nonZero :: x:Int -> Maybe {v:() | x /= 0} @-}
nonZero :: Int -> Maybe ()
nonZero x = if x /= 0 then Just () else Nothing
newtype V a = V (Maybe a)
instance Functor V where fmap f (V a) = V (fmap f a)
instance Applicative V where { pure x = V (Just x); V (Just f) <*> V (Just x) = V (Just (f x)); V Nothing <*> V Nothing = V Nothing; _ <*> _ = V Nothing }
instance Monad V where V a >>= f = maybe (V Nothing) f a
f :: Int -> V Int
f x = do { u <- V (nonZero x); y <- if 10 `div` x > 1 then pure 1 else pure 2; pure y }
--              ^^^^^^^^^^^^^ warning[unsupported]: `f` is not checked in full: `ApplicativeDo` is supported only in the monads of the library
probe = case f 0 of V r -> maybe 0 id r
probe :: Int
