-- * Building with actions

{-@ sequence :: Monad m => actions:Vector (m a) -> m {v:Vector a | vlen v = vlen actions} @-}
sequence :: Monad m => Vector (m a) -> m (Vector a)
sequence actions = mapM (\action -> action) actions

sequence_ :: Monad m => Vector (m a) -> m ()
sequence_ actions = mapM_ (\action -> action) actions

{-@ replicateM :: Monad m => n:Int -> m a -> m {v:Vector a | Max (vlen v) n 0} @-}
replicateM :: Monad m => Int -> m a -> m (Vector a)
replicateM n action = generateM n (\_ -> action)

{-@ generateM :: Monad m => n:Int -> ({i:Nat | i < n} -> m a) -> m {v:Vector a | Max (vlen v) n 0} @-}
generateM :: Monad m => Int -> (Int -> m a) -> m (Vector a)
generateM n f
  | n <= 0 = return empty
  | otherwise = generateM (n - 1) f >>= \done -> f (n - 1) >>= \x -> return (snoc done x)

{-@ iterateNM :: Monad m => n:Int -> (a -> m a) -> a -> m {v:Vector a | Max (vlen v) n 0} @-}
iterateNM :: Monad m => Int -> (a -> m a) -> a -> m (Vector a)
iterateNM n f x
  | n <= 0 = return empty
  | otherwise = unfoldrExactNM (n - 1) (\y -> f y >>= \next -> return (next, next)) x >>= \rest -> return (cons x rest)

{-@ lazy unfoldrM @-}
unfoldrM :: Monad m => (s -> m (Maybe (a, s))) -> s -> m (Vector a)
unfoldrM step seed = step seed >>= \outcome -> case outcome of
  Nothing -> return empty
  Just (x, next) -> unfoldrM step next >>= \rest -> return (cons x rest)

{-@ unfoldrNM :: Monad m => n:Int -> (s -> m (Maybe (a, s))) -> s -> m {v:Vector a | vlen v <= (if n > 0 then n else 0)} @-}
unfoldrNM :: Monad m => Int -> (s -> m (Maybe (a, s))) -> s -> m (Vector a)
unfoldrNM n step seed
  | n <= 0 = return empty
  | otherwise = step seed >>= \outcome -> case outcome of
      Nothing -> return empty
      Just (x, next) -> unfoldrNM (n - 1) step next >>= \rest -> return (cons x rest)

{-@ unfoldrExactNM :: Monad m => n:Int -> (s -> m (a, s)) -> s -> m {v:Vector a | Max (vlen v) n 0} @-}
unfoldrExactNM :: Monad m => Int -> (s -> m (a, s)) -> s -> m (Vector a)
unfoldrExactNM n step seed
  | n <= 0 = return empty
  | otherwise = step seed >>= \(x, next) -> unfoldrExactNM (n - 1) step next >>= \rest -> return (cons x rest)

-- * Mapping with actions

{-@ mapM :: Monad m => (a -> m b) -> xs:Vector a -> m {v:Vector b | vlen v = vlen xs} @-}
mapM :: Monad m => (a -> m b) -> Vector a -> m (Vector b)
mapM f xs = forM xs f

{-@ forM :: Monad m => xs:Vector a -> (a -> m b) -> m {v:Vector b | vlen v = vlen xs} @-}
forM :: Monad m => Vector a -> (a -> m b) -> m (Vector b)
forM xs f = iforM xs (\_ x -> f x)

{-@ imapM :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (Int<place> -> a -> m b) -> {xs:Vector a | size (vlen xs)} -> m {v:Vector b | vlen v = vlen xs} @-}
imapM :: Monad m => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapM f xs = iforM xs f

{-@ iforM :: Monad m => xs:Vector a -> ({i:Nat | i < vlen xs} -> a -> m b) -> m {v:Vector b | vlen v = vlen xs} @-}
iforM :: Monad m => Vector a -> (Int -> a -> m b) -> m (Vector b)
iforM xs f = generateM (length xs) (\i -> f i (xs ! i))

mapM_ :: Monad m => (a -> m b) -> Vector a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs

forM_ :: Monad m => Vector a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

{-@ imapM_ :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (Int<place> -> a -> m b) -> {xs:Vector a | size (vlen xs)} -> m () @-}
imapM_ :: Monad m => (Int -> a -> m b) -> Vector a -> m ()
imapM_ f xs = iforM_ xs f

{-@ iforM_ :: Monad m => xs:Vector a -> ({i:Nat | i < vlen xs} -> a -> m b) -> m () @-}
iforM_ :: Monad m => Vector a -> (Int -> a -> m b) -> m ()
iforM_ xs f = mapM_ (\(i, x) -> f i x) (indexed xs)

{-@ zipWithM :: Monad m => (a -> b -> m c) -> xs:Vector a -> ys:Vector b -> m {v:Vector c | Min (vlen v) (vlen xs) (vlen ys)} @-}
zipWithM :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
zipWithM f xs ys = mapM (\(x, y) -> f x y) (zip xs ys)

zipWithM_ :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ f xs ys = mapM_ (\(x, y) -> f x y) (zip xs ys)

{-@ izipWithM :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (Int<place> -> a -> b -> m c) -> {xs:Vector a | size (vlen xs)} -> ys:Vector b
      -> m {v:Vector c | Min (vlen v) (vlen xs) (vlen ys)} @-}
izipWithM :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
izipWithM f xs ys = zipWithM (\(i, x) y -> f i x y) (indexed xs) ys

{-@ izipWithM_ :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (Int<place> -> a -> b -> m c) -> {xs:Vector a | size (vlen xs)} -> Vector b -> m () @-}
izipWithM_ :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ f xs ys = zipWithM_ (\(i, x) y -> f i x y) (indexed xs) ys

{-@ filterM :: Monad m => (a -> m Bool) -> xs:Vector a -> m {v:Vector a | vlen v <= vlen xs} @-}
filterM :: Monad m => (a -> m Bool) -> Vector a -> m (Vector a)
filterM holds xs = mapMaybeM (\x -> holds x >>= \yes -> return (if yes then Just x else Nothing)) xs

{-@ mapMaybeM :: Monad m => (a -> m (Maybe b)) -> xs:Vector a -> m {v:Vector b | vlen v <= vlen xs} @-}
mapMaybeM :: Monad m => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
mapMaybeM f xs = mapM f xs >>= \results -> return (catMaybes results)

{-@ imapMaybeM :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (Int<place> -> a -> m (Maybe b)) -> {xs:Vector a | size (vlen xs)} -> m {v:Vector b | vlen v <= vlen xs} @-}
imapMaybeM :: Monad m => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
imapMaybeM f xs = mapMaybeM (\(i, x) -> f i x) (indexed xs)

-- * Folding with actions

foldM, foldM' :: Monad m => (r -> a -> m r) -> r -> Vector a -> m r
foldM f start xs = foldlM f start (toList xs)
foldM' f start xs = foldM (\total x -> total `seq` f total x) start xs

foldM_, foldM'_ :: Monad m => (r -> a -> m r) -> r -> Vector a -> m ()
foldM_ f start xs = foldM f start xs >> return ()
foldM'_ f start xs = foldM' f start xs >> return ()

{-@ fold1M, fold1M' :: Monad m => (a -> a -> m a) -> {xs:Vector a | vlen xs > 0} -> m a @-}
fold1M, fold1M' :: Monad m => (a -> a -> m a) -> Vector a -> m a
fold1M f xs = foldM f (head xs) (tail xs)
fold1M' f xs = foldM' f (head xs) (tail xs)

{-@ fold1M_, fold1M'_ :: Monad m => (a -> a -> m a) -> {xs:Vector a | vlen xs > 0} -> m () @-}
fold1M_, fold1M'_ :: Monad m => (a -> a -> m a) -> Vector a -> m ()
fold1M_ f xs = fold1M f xs >> return ()
fold1M'_ f xs = fold1M' f xs >> return ()

{-@ ifoldM, ifoldM' :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (r -> Int<place> -> a -> m r) -> r -> {xs:Vector a | size (vlen xs)} -> m r @-}
ifoldM, ifoldM' :: Monad m => (r -> Int -> a -> m r) -> r -> Vector a -> m r
ifoldM f start xs = foldM (\total (i, x) -> f total i x) start (indexed xs)
ifoldM' f start xs = foldM' (\total (i, x) -> f total i x) start (indexed xs)

{-@ ifoldM_, ifoldM'_ :: forall <size :: Int -> Bool, place :: Int -> Bool>. {n :: Int<size> |- {i:Nat | i < n} <: Int<place>}
      Monad m => (r -> Int<place> -> a -> m r) -> r -> {xs:Vector a | size (vlen xs)} -> m () @-}
ifoldM_, ifoldM'_ :: Monad m => (r -> Int -> a -> m r) -> r -> Vector a -> m ()
ifoldM_ f start xs = foldM_ (\total (i, x) -> f total i x) start (indexed xs)
ifoldM'_ f start xs = foldM'_ (\total (i, x) -> f total i x) start (indexed xs)

-- * To and from mutable vectors

{-@ assume freeze, unsafeFreeze :: HasState m s => cells:MVector s a -> m {v:Vector a | vlen v = mvlen cells} @-}
foreign import prim "Cells.freeze" freeze :: HasState m s => MVector s a -> m (Vector a)
foreign import prim "Cells.unsafeFreeze" unsafeFreeze :: HasState m s => MVector s a -> m (Vector a)

{-@ thaw :: HasState m s => xs:Vector a -> m {v:MVector s a | mvlen v = vlen xs} @-}
thaw :: HasState m s => Vector a -> m (MVector s a)
thaw xs = Mutable.generate (length xs) (xs !)

{-@ copy, unsafeCopy :: HasState m s => target:MVector s a -> {xs:Vector a | vlen xs = mvlen target} -> m () @-}
copy, unsafeCopy :: HasState m s => MVector s a -> Vector a -> m ()
copy target xs = iforM_ xs (\i x -> Mutable.write target i x)
unsafeCopy target xs = copy target xs

{-@ assume create :: forall <size :: Int -> Bool>. (forall s. ST s {cells:MVector s a | size (mvlen cells)}) -> {v:Vector a | size (vlen v)} @-}
foreign import prim "Cells.create" create :: (forall s. ST s (MVector s a)) -> Vector a

foreign import prim "io" createT :: Traversable f => (forall s. ST s (f (MVector s a))) -> f (Vector a)

{-@ modify :: forall <size :: Int -> Bool>.
      (forall s. {cells:MVector s a | size (mvlen cells)} -> ST s ()) -> {xs:Vector a | size (vlen xs)} -> {v:Vector a | vlen v = vlen xs} @-}
modify :: (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify change xs = create (thaw xs >>= \cells -> change cells >> return cells)
