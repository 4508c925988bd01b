module UndefinedProxy where
import Data.Word
import Foreign.Storable

{-@ cells :: {sizes:[Int] | len sizes > 0} -> Int @-}
cells :: [Int] -> Int
cells sizes = sizeOf (undefined :: Word32) * head sizes
