{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module StratifiedBroken where

import Language.Haskell.Liquid.ProofCombinators
import Stratified

{-@ itself :: a:Ty -> b:Ty -> Ix Value (Arrow a b) -> Ix Value b @-}
itself :: Ty -> Ty -> Value -> Value
itself _ _ whole@(Function _ _ function) = function whole
--                                                  ^^^^^ error[precondition]: this argument may not meet what `function` requires

{-@ stratified Level @-}
data Level where
  {-@ Level :: a:Ty -> (Ix Level a -> Int) -> Ix Level a @-}
--    ^^^^^ error[positivity]: `Level` is not stratified: in `Level`, the index `a` is not smaller than `a`
  Level :: Ty -> (Level -> Int) -> Level

{-@ stratified Bare @-}
data Bare where
  {-@ Bare :: a:Ty -> (Bare -> Int) -> Ix Bare (Many a) @-}
--    ^^^^ error[positivity]: `Bare` is not stratified: in `Bare`, a field has a `Bare` with no index
  Bare :: Ty -> (Bare -> Int) -> Bare

{-@ stratified Plain @-}
newtype Plain = Plain (Plain -> Int)
--      ^^^^^ error[positivity]: `Plain` is not stratified: in `Plain`, the result needs an index, as in `Ix Plain i`

-- `Lower` brings a function down to the index of its own argument.
{-@ stratified Climb @-}
data Climb where
  {-@ Raise :: a:Ty -> (Ix Climb a -> Int) -> Ix Climb (Many a) @-}
  Raise :: Ty -> (Climb -> Int) -> Climb
  {-@ Lower :: a:Ty -> Ix Climb (Many a) -> Ix Climb a @-}
--    ^^^^^ error[positivity]: `Climb` is not stratified: in `Lower`, the index `Many a` is not smaller than `a`
  Lower :: Ty -> Climb -> Climb

{-@ stratified Unrelated @-}
data Unrelated where
  {-@ Unrelated :: a:Ty -> (a:Ty -> Ix Unrelated a -> Int) -> Ix Unrelated (Many a) @-}
--    ^^^^^^^^^ error[positivity]: `Unrelated` is not stratified: in `Unrelated`, the index `a` is not smaller than `Many a`
  Unrelated :: Ty -> (Ty -> Unrelated -> Int) -> Unrelated

newtype Box = Box Boxed
--      ^^^ error[positivity]: `Box` occurs to the left of an arrow in its own definition

{-@ stratified Boxed @-}
data Boxed where
  {-@ Boxed :: a:Ty -> (Box -> Int) -> Ix Boxed (Many a) @-}
--    ^^^^^ error[positivity]: `Boxed` is not stratified: in `Boxed`, another type holds a `Boxed`
  Boxed :: Ty -> (Box -> Int) -> Boxed

{-@ stratified Counted @-}
data Counted where
  {-@ Counted :: n:Int -> (Ix Counted {n - 1} -> Int) -> Ix Counted n @-}
--    ^^^^^^^ error[positivity]: `Counted` is not stratified: in `Counted`, the index `n - 1` is not smaller than `n`
  Counted :: Int -> (Counted -> Int) -> Counted

data Stream = More Stream

{-@ stratified Endless @-}
data Endless where
  {-@ Endless :: s:Stream -> (Ix Endless s -> Int) -> Ix Endless (More s) @-}
--    ^^^^^^^ error[positivity]: `Endless` is not stratified: in `Endless`, the index `s` is not smaller than `More s`
  Endless :: Stream -> (Endless -> Int) -> Endless

{-@ measure rank :: Twice -> Ty @-}

{-@ stratified Twice @-}
data Twice where
  {-@ ByProp :: a:Ty -> (Ix Twice a -> Int) -> {v:Twice | prop v = Many a && rank v = a} @-}
  ByProp :: Ty -> (Twice -> Int) -> Twice
  {-@ ByRank :: a:Ty -> ({w:Twice | rank w = a} -> Int) -> {v:Twice | rank v = Many a && prop v = a} @-}
--    ^^^^^^ error[positivity]: `Twice` is not stratified: in `ByRank`, a field has a `Twice` with no index
  ByRank :: Ty -> (Twice -> Int) -> Twice
