-- | Evaluating a value all the way down.
module Control.DeepSeq (NFData (..), deepseq, force, ($!!), rwhnf) where

import Data.IntMap (IntMap)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Set (Set)
import Data.Word

infixr 0 `deepseq`, $!!

class NFData a where
  rnf :: a -> ()
  rnf = rwhnf

rwhnf :: a -> ()
rwhnf x = x `seq` ()

{-@ deepseq :: NFData a => a -> y:b -> {v:b | v = y} @-}
deepseq :: NFData a => a -> b -> b
deepseq x y = rnf x `seq` y

{-@ force :: NFData a => x:a -> {v:a | v = x} @-}
force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

instance NFData ()
instance NFData Bool
instance NFData Char
instance NFData Int
instance NFData Integer
instance NFData Word
instance NFData Word8
instance NFData Word64
instance NFData Float
instance NFData Double
instance NFData (a -> b)

instance NFData a => NFData [a] where
  rnf = foldr deepseq ()

instance NFData a => NFData (Maybe a) where
  rnf = foldr deepseq ()

instance NFData a => NFData (Set a) where
  rnf = foldr deepseq ()

instance NFData a => NFData (IntMap a) where
  rnf = foldr deepseq ()

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf m = rnf (Map.toList m)

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (x, y) = x `deepseq` rnf y

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (x, y, z) = x `deepseq` y `deepseq` rnf z
