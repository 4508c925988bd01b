-- | These checks are too weak, are recovered from, or do not stop what follows.
module ValidationBroken where

import Control.Applicative
import Control.Monad

{-@ require :: holds:Bool -> e -> Either e {v:() | holds} @-}
require :: Bool -> e -> Either e ()
require holds problem = when holds (Left problem)
--                      ^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `require` may not satisfy `holds`

inverse :: Int -> Either String Int
inverse n = do
  require (n >= 0) "not positive"
  pure (100 `div` n)
--                ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`

{-@ positives :: [Int] -> Either String [Pos] @-}
positives :: [Int] -> Either String [Int]
positives xs = do
  forM_ (drop 1 xs) (\x -> when (x <= 0) (Left "not positive"))
  pure xs
-- error[postcondition]: the result of `positives` may not satisfy `v > 0`

inverses :: [Int] -> Maybe [Int]
inverses xs = do
  mapM_ (\x -> guard (x /= 0)) xs <|> pure ()
  pure (map (100 `div`) xs)
--          ^^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`

shares :: [Int] -> [Int]
shares xs = do
  x <- xs
  guard (x /= 1)
  pure (100 `div` x)
--                ^ error[precondition]: this argument may not meet what `div` requires: `x /= 0`

{-@ chosen :: Maybe Int -> Maybe Pos @-}
chosen :: Maybe Int -> Maybe Int
chosen = mfilter (>= 0)
--       ^^^^^^^^^^^^^^ error[postcondition]: the result of `chosen` may not satisfy `v > 0`

data Step a = Stop | Go a

instance Functor Step where
  fmap = liftM

instance Applicative Step where
  pure = Go
  Stop <*> _ = Stop
  Go f <*> Go x = Go (f x)
  Go _ <*> Stop = Stop

instance Monad Step where
  Stop >>= _ = Stop
  Go x >>= next = next x
  _ >> next = next

instance Alternative Step where
  empty = Stop
  Stop <|> other = other
  step <|> _ = step

stepped :: Int -> Step Int
stepped n = guard (n /= 0) >> pure (100 `div` n)
--                                            ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
