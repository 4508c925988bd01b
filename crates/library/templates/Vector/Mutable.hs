
-- * Lengths and slices

{-@ define length cells = mvlen cells @-}
foreign import prim "listLength" length :: MVector s a -> Int

{-@ define null cells = (mvlen cells == 0) @-}
null :: MVector s a -> Bool
null cells = length cells == 0

{-@ assume slice :: start:Nat -> n:Nat -> {cells:MVector s a | start + n <= mvlen cells} -> {v:MVector s a | mvlen v = n} @-}
foreign import prim "Cells.slice" slice :: Int -> Int -> MVector s a -> MVector s a

{-@ unsafeSlice :: start:Nat -> n:Nat -> {cells:MVector s a | start + n <= mvlen cells} -> {v:MVector s a | mvlen v = n} @-}
unsafeSlice :: Int -> Int -> MVector s a -> MVector s a
unsafeSlice start n cells = slice start n cells

{-@ take :: n:Int -> cells:MVector s a -> {v:MVector s a | mvlen v = (if n <= 0 then 0 else (if n < mvlen cells then n else mvlen cells))} @-}
{-@ drop :: n:Int -> cells:MVector s a -> {v:MVector s a | mvlen v = (if n <= 0 then mvlen cells else (if n < mvlen cells then mvlen cells - n else 0))} @-}
{-@ unsafeTake :: n:Nat -> {cells:MVector s a | n <= mvlen cells} -> {v:MVector s a | mvlen v = n} @-}
{-@ unsafeDrop :: n:Nat -> {cells:MVector s a | n <= mvlen cells} -> {v:MVector s a | mvlen v = mvlen cells - n} @-}
take, drop, unsafeTake, unsafeDrop :: Int -> MVector s a -> MVector s a
take n cells = unsafeTake (max 0 (min n (length cells))) cells
drop n cells = unsafeDrop (max 0 (min n (length cells))) cells
unsafeTake n cells = slice 0 n cells
unsafeDrop n cells = slice n (length cells - n) cells

{-@ splitAt :: n:Int -> cells:MVector s a
      -> ( front :: {v:MVector s a | mvlen v = (if n <= 0 then 0 else (if n < mvlen cells then n else mvlen cells))}
         , {back:MVector s a | mvlen front + mvlen back = mvlen cells} ) @-}
splitAt :: Int -> MVector s a -> (MVector s a, MVector s a)
splitAt n cells = (take n cells, drop n cells)

{-@ tail, init, unsafeTail, unsafeInit :: {cells:MVector s a | mvlen cells > 0} -> {v:MVector s a | mvlen v = mvlen cells - 1} @-}
tail, init, unsafeTail, unsafeInit :: MVector s a -> MVector s a
tail cells = drop 1 cells
init cells = take (length cells - 1) cells
unsafeTail cells = tail cells
unsafeInit cells = init cells

foreign import prim "io" overlaps :: MVector s a -> MVector s a -> Bool

-- * Building

{-@ assume generateM :: InState => n:Int -> ({i:Nat | i < n} -> m a) -> m {v:MVector State a | Max (mvlen v) n 0} @-}
foreign import prim "Cells.generateM" generateM :: InState => Int -> (Int -> m a) -> m (MVector State a)

{-@ generate :: InState => n:Int -> ({i:Nat | i < n} -> a) -> m {v:MVector State a | Max (mvlen v) n 0} @-}
generate :: InState => Int -> (Int -> a) -> m (MVector State a)
generate n f = generateM n (\i -> return (f i))

{-@ replicate :: InState => n:Int -> a -> m {v:MVector State a | Max (mvlen v) n 0} @-}
replicate :: InState => Int -> a -> m (MVector State a)
replicate n x = generate n (\_ -> x)

{-@ replicateM :: InState => n:Int -> m a -> m {v:MVector State a | Max (mvlen v) n 0} @-}
replicateM :: InState => Int -> m a -> m (MVector State a)
replicateM n action = generateM n (\_ -> action)

{-@ clone :: InState => cells:MVector State a -> m {v:MVector State a | mvlen v = mvlen cells} @-}
clone :: InState => MVector State a -> m (MVector State a)
clone cells = generateM (length cells) (\i -> read cells i)

-- | Lets new cells of 'Int' have any refinement that zero meets. Every type is an instance.
class Initialised a where
  new :: InState => Int -> m (MVector State a)
  grow :: InState => MVector State a -> Int -> m (MVector State a)

{-@ instance Initialised a where
      new :: InState => n:Nat -> m {v:MVector State a | mvlen v = n};
      grow :: InState => cells:MVector State a -> n:Nat -> m {v:MVector State a | mvlen v = mvlen cells + n}
  @-}
instance {-# INCOHERENT #-} Blank a => Initialised a where
  new n = unsafeNew n
  grow cells n = unsafeGrow cells n

{-@ instance Initialised Int where
      new :: forall <p :: Int -> Bool>. {{v:Int | v = 0} <: Int<p>}
             InState => n:Nat -> m {v:MVector State (Int<p>) | mvlen v = n};
      grow :: forall <p :: Int -> Bool>. {{v:Int | v = 0} <: Int<p>}
              InState => cells:MVector State (Int<p>) -> n:Nat -> m {v:MVector State (Int<p>) | mvlen v = mvlen cells + n}
  @-}
instance Initialised Int where
  new n = replicate n 0
  grow cells n = growWith 0 cells n

{-@ growWith :: InState => a -> cells:MVector State a -> n:Nat -> m {v:MVector State a | mvlen v = mvlen cells + n} @-}
growWith :: InState => a -> MVector State a -> Int -> m (MVector State a)
growWith filler cells n = generateM (length cells + n) (\i -> if i < length cells then read cells i else return filler)

{-@ unsafeNew :: (InState, Blank a) => n:Nat -> m {v:MVector State a | mvlen v = n} @-}
unsafeNew :: (InState, Blank a) => Int -> m (MVector State a)
unsafeNew n = replicate n blank

{-@ unsafeGrow :: (InState, Blank a) => cells:MVector State a -> n:Nat -> m {v:MVector State a | mvlen v = mvlen cells + n} @-}
unsafeGrow :: (InState, Blank a) => MVector State a -> Int -> m (MVector State a)
unsafeGrow cells n = growWith blank cells n

clear :: (InState, Blank a) => MVector State a -> m ()
clear cells = set cells blank

-- * Single cells

{-@ assume read :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> m a @-}
foreign import prim "Cells.read" read :: InState => MVector State a -> Int -> m a

{-@ assume write :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
foreign import prim "Cells.write" write :: InState => MVector State a -> Int -> a -> m ()

{-@ unsafeRead :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> m a @-}
unsafeRead :: InState => MVector State a -> Int -> m a
unsafeRead cells i = read cells i

{-@ unsafeWrite :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
unsafeWrite :: InState => MVector State a -> Int -> a -> m ()
unsafeWrite cells i x = write cells i x

{-@ readMaybe :: InState => cells:MVector State a -> i:Int -> m {v:Maybe a | isJust v <=> (0 <= i && i < mvlen cells)} @-}
readMaybe :: InState => MVector State a -> Int -> m (Maybe a)
readMaybe cells i = if 0 <= i && i < length cells then read cells i >>= \x -> return (Just x) else return Nothing

{-@ modify, unsafeModify :: InState => cells:MVector State a -> (a -> a) -> {i:Nat | i < mvlen cells} -> m () @-}
modify, unsafeModify :: InState => MVector State a -> (a -> a) -> Int -> m ()
modify cells f i = read cells i >>= \x -> write cells i (f x)
unsafeModify cells f i = modify cells f i

{-@ modifyM, unsafeModifyM :: InState => cells:MVector State a -> (a -> m a) -> {i:Nat | i < mvlen cells} -> m () @-}
modifyM, unsafeModifyM :: InState => MVector State a -> (a -> m a) -> Int -> m ()
modifyM cells f i = read cells i >>= f >>= \x -> write cells i x
unsafeModifyM cells f i = modifyM cells f i

{-@ exchange, unsafeExchange :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> a -> m a @-}
exchange, unsafeExchange :: InState => MVector State a -> Int -> a -> m a
exchange cells i x = read cells i >>= \old -> write cells i x >> return old
unsafeExchange cells i x = exchange cells i x

{-@ swap, unsafeSwap :: InState => cells:MVector State a -> {i:Nat | i < mvlen cells} -> {j:Nat | j < mvlen cells} -> m () @-}
swap, unsafeSwap :: InState => MVector State a -> Int -> Int -> m ()
swap cells i j = read cells i >>= \x -> exchange cells j x >>= \y -> write cells i y
unsafeSwap cells i j = swap cells i j

-- * All cells

set :: InState => MVector State a -> a -> m ()
set cells x = iforM_ cells (\i _ -> write cells i x)

{-@ copy, unsafeCopy, move, unsafeMove :: InState =>
      target:MVector State a -> {source:MVector State a | mvlen source = mvlen target} -> m () @-}
copy, unsafeCopy, move, unsafeMove :: InState => MVector State a -> MVector State a -> m ()
copy target source = iforM_ source (\i x -> write target i x)
unsafeCopy target source = copy target source
move target source = clone source >>= \saved -> copy target saved
unsafeMove target source = move target source

foreign import prim "io" nextPermutation :: (InState, Ord a) => MVector State a -> m Bool

mapM_ :: InState => (a -> m b) -> MVector State a -> m ()
mapM_ f cells = forM_ cells f

forM_ :: InState => MVector State a -> (a -> m b) -> m ()
forM_ cells f = iforM_ cells (\_ x -> f x)

{-@ imapM_ :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      InState => (Int<place> -> a -> m b) -> {cells:MVector State a | size (mvlen cells)} -> m () @-}
imapM_ :: InState => (Int -> a -> m b) -> MVector State a -> m ()
imapM_ f cells = iforM_ cells f

{-@ iforM_ :: InState => cells:MVector State a -> ({i:Nat | i < mvlen cells} -> a -> m b) -> m () @-}
iforM_ :: InState => MVector State a -> (Int -> a -> m b) -> m ()
iforM_ cells f = Foldable.forM_ [0 .. length cells - 1] (\i -> read cells i >>= f i)

-- * Folds

foldl, foldl' :: InState => (r -> a -> r) -> r -> MVector State a -> m r
foldl f start cells = ifoldl (\total _ x -> f total x) start cells
foldl' f start cells = foldl f start cells

foldr, foldr' :: InState => (a -> r -> r) -> r -> MVector State a -> m r
foldr f end cells = ifoldr (\_ x total -> f x total) end cells
foldr' f end cells = foldr f end cells

foldM, foldM' :: InState => (r -> a -> m r) -> r -> MVector State a -> m r
foldM f start cells = ifoldM (\total _ x -> f total x) start cells
foldM' f start cells = foldM f start cells

foldrM, foldrM' :: InState => (a -> r -> m r) -> r -> MVector State a -> m r
foldrM f end cells = ifoldrM (\_ x total -> f x total) end cells
foldrM' f end cells = foldrM f end cells

{-@ ifoldl, ifoldl' :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      InState => (r -> Int<place> -> a -> r) -> r -> {cells:MVector State a | size (mvlen cells)} -> m r @-}
ifoldl, ifoldl' :: InState => (r -> Int -> a -> r) -> r -> MVector State a -> m r
ifoldl f start cells = ifoldM (\total i x -> return (f total i x)) start cells
ifoldl' f start cells = ifoldl f start cells

{-@ ifoldr, ifoldr' :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      InState => (Int<place> -> a -> r -> r) -> r -> {cells:MVector State a | size (mvlen cells)} -> m r @-}
ifoldr, ifoldr' :: InState => (Int -> a -> r -> r) -> r -> MVector State a -> m r
ifoldr f end cells = ifoldrM (\i x total -> return (f i x total)) end cells
ifoldr' f end cells = ifoldr f end cells

{-@ ifoldM, ifoldM' :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      InState => (r -> Int<place> -> a -> m r) -> r -> {cells:MVector State a | size (mvlen cells)} -> m r @-}
ifoldM, ifoldM' :: InState => (r -> Int -> a -> m r) -> r -> MVector State a -> m r
ifoldM f start cells = Foldable.foldlM (\total i -> read cells i >>= f total i) start [0 .. length cells - 1]
ifoldM' f start cells = ifoldM f start cells

{-@ ifoldrM, ifoldrM' :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      InState => (Int<place> -> a -> r -> m r) -> r -> {cells:MVector State a | size (mvlen cells)} -> m r @-}
ifoldrM, ifoldrM' :: InState => (Int -> a -> r -> m r) -> r -> MVector State a -> m r
ifoldrM f end cells = Foldable.foldrM (\i total -> read cells i >>= \x -> f i x total) end [0 .. length cells - 1]
ifoldrM' f end cells = ifoldrM f end cells
