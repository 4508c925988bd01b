-- | Generic traversals of data types.
module Data.Data
  ( module Data.Typeable, Data (..), Constr, DataType, Fixity (..), mkConstr, mkDataType
  , mkNoRepType, constrIndex, showConstr, dataTypeName, dataTypeConstrs
  ) where

import Data.Typeable

data Fixity = Prefix | Infix deriving (Eq, Show)
data Constr = Constr {showConstr :: String, constrIndex :: Int} deriving (Eq, Show)
data DataType = DataType {dataTypeName :: String, dataTypeConstrs :: [Constr]} deriving Show

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gfoldl _ start x = start x
  dataCast1 _ = Nothing
  dataCast2 _ = Nothing
  gmapT f x = case gfoldl (\(Built _ rest) field -> Built [] (rest (f field))) (Built []) x of Built _ y -> y
  gmapQ f x = case gfoldl (\(Built found rest) field -> Built (found ++ [f field]) (rest field)) (Built []) x of
    Built found _ -> found

-- | A constructor applied to some of its fields, with what was learnt from each.
data Built u a = Built [u] a

mkDataType :: String -> [Constr] -> DataType
mkDataType = DataType

mkNoRepType :: String -> DataType
mkNoRepType name = DataType name []

mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr owner name _ _ =
  Constr name (1 + length (takeWhile (\other -> showConstr other /= name) (dataTypeConstrs owner)))

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Char
deriving instance Data Int
deriving instance Data Integer
deriving instance Data Double
deriving instance Data a => Data [a]
deriving instance Data a => Data (Maybe a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
