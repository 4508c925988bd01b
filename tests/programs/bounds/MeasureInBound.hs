module MeasureInBound where

{-@ walk :: forall <inv :: [a] -> b -> Bool, step :: b -> b -> Bool>.
            {y :: a, ys :: [a], whole :: {v:[a] | v = y : ys && len v = len ys + 1}, acc :: b<inv whole> |- b<step acc> <: b<inv ys>}
            (old:b -> b<step old>) -> xs:[a] -> b<inv xs> -> {v:b<inv []> | true}
  @-}
walk :: (b -> b) -> [a] -> b -> b
walk _ [] acc = acc
walk f (_ : xs) acc = walk f xs (f acc)
