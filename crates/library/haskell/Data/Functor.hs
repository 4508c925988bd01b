-- | Functions that work in any functor.
module Data.Functor (Functor (..), (<$>), (<&>), ($>), void, unzip) where

import Prelude hiding (unzip)

infixl 4 $>
infixl 1 <&>

(<&>) :: Functor f => f a -> (a -> b) -> f b
action <&> f = fmap f action

($>) :: Functor f => f a -> b -> f b
action $> x = x <$ action

void :: Functor f => f a -> f ()
void action = () <$ action

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
