-- | The classes that data types derive for generic programming, without their representations.
module GHC.Generics (Generic, Generic1) where

class Generic a
class Generic1 f
