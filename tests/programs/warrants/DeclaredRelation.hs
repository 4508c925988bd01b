{-# LANGUAGE GADTs #-}
module DeclaredRelation where

{-@ measure eqT :: a -> a -> Bool @-}

{-@ data Equal a where
      Same :: x:a -> y:{a | x = y} -> {v:Equal a | eqT x y}
    | Flip :: x:a -> y:a -> {u:() | eqT y x} -> {v:Equal a | eqT x y}
  @-}
data Equal a where
  Same :: a -> a -> Equal a
  Flip :: a -> a -> () -> Equal a

{-@ reflexive :: x:a -> {v:Equal a | eqT x x} @-}
reflexive :: a -> Equal a
reflexive x = Same x x

{-@ symmetric :: x:a -> y:a -> {u:() | eqT y x} -> {v:Equal a | eqT x y} @-}
symmetric :: a -> a -> () -> Equal a
symmetric x y evidence = Flip x y evidence
