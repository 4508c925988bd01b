infixl 9 !, //

{-@ indicesOf :: Ix i => table:Table i e -> {v:[i] | len v = extent (arrayBounds table)} @-}
indicesOf :: Ix i => Table i e -> [i]
indicesOf table = range (bounds table)

{-@ lazy elementAt @-}
elementAt :: Ix i => Table i e -> i -> e
elementAt table i = fromMaybe (raise "array index out of range") (lookup i (zip (indicesOf table) (elems table)))

{-@ accumulated :: Ix i => (e -> a -> e) -> table:Table i e -> [(i, a)] -> {v:Table i e | arrayBounds v = arrayBounds table} @-}
accumulated :: Ix i => (e -> a -> e) -> Table i e -> [(i, a)] -> Table i e
accumulated f table changes =
  fromParts (bounds table) [foldl f old [x | (j, x) <- changes, j == i] | (i, old) <- zip (indicesOf table) (elems table)]

{-@ ixmap :: (Ix i, Ix j, Blank e) => limits:(i, i) -> (i -> j) -> Table j e -> {v:Table i e | arrayBounds v = limits} @-}
ixmap :: (Ix i, Ix j, Blank e) => (i, i) -> (i -> j) -> Table j e -> Table i e
ixmap limits f table = fromParts limits [elementAt table (f i) | i <- range limits]

-- | Where the list has run out, an unboxed array holds zero, and an element of a boxed one fails.
-- This lets elements of 'Int' have any refinement that zero meets. Every type is an instance.
class Padded e where
  listArray :: Ix i => (i, i) -> [e] -> Table i e

{-@ instance Padded e where
      listArray :: Ix i => limits:(i, i) -> [e] -> {v:Table i e | arrayBounds v = limits}
  @-}
instance {-# INCOHERENT #-} Blank e => Padded e where
  listArray limits xs = fromParts limits (take (rangeSize limits) (xs ++ repeat blank))

{-@ instance Padded Int where
      listArray :: forall <p :: Int -> Bool>. {{v:Int | v = 0} <: Int<p>}
                   Ix i => limits:(i, i) -> [Int<p>] -> {v:Table i (Int<p>) | arrayBounds v = limits}
  @-}
instance Padded Int where
  listArray limits xs = padded limits xs 0

{-@ padded :: Ix i => limits:(i, i) -> [e] -> e -> {v:Table i e | arrayBounds v = limits} @-}
padded :: Ix i => (i, i) -> [e] -> e -> Table i e
padded limits xs zero = fromParts limits (take (rangeSize limits) (xs ++ repeat zero))

-- | Lets the functions ask for indices within the bounds, at the types for which the logic can say
-- that. Every type is an instance.
{-@ lazy (!) @-}
class Subscript i where
  (!) :: Ix i => Table i e -> i -> e
  indices :: Ix i => Table i e -> [i]
  assocs :: Ix i => Table i e -> [(i, e)]
  array :: (Ix i, Blank e) => (i, i) -> [(i, e)] -> Table i e
  genArray :: Ix i => (i, i) -> (i -> e) -> Table i e
  accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Table i e
  accum :: Ix i => (e -> a -> e) -> Table i e -> [(i, a)] -> Table i e
  (//) :: Ix i => Table i e -> [(i, e)] -> Table i e

-- template Array/Subscript Index=i Inside=Anywhere Whole=Table every=everyIndex
-- template Array/Subscript Index=Int Inside=InSpan Whole=Table every=everyInt
-- template Array/Subscript Index=Integer Inside=InSpan Whole=Table every=everyInteger
-- template Array/Subscript Index=Char Inside=InSpan Whole=Table every=everyChar
-- template Array/Subscript Index=(Int,Int) Inside=InGrid Whole=Table every=everyCell
