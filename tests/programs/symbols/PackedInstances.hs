{-@ LIQUID "--reflection" @-}
{-# LANGUAGE GADTs #-}
module PackedInstances where

data Shown where
  Shown :: Show a => a -> Shown

{-@ opaque-reflect text @-}
text :: Shown -> String
text (Shown x) = show x

{-@ alike :: {v:Bool | v} @-}
alike :: Bool
alike = text (Shown 'a') == text (Shown 'a')

{-@ pack :: x:Int -> {v:Shown | v = Shown x} @-}
pack :: Int -> Shown
pack x = Shown x

{-@ repack :: shown:Shown -> {v:Shown | v = shown} @-}
repack :: Shown -> Shown
repack (Shown x) = Shown x
