{-# LANGUAGE ImplicitParams, ConstraintKinds, RankNTypes, GADTs #-}
module ImplicitBroken where

type Scaled = (?scale :: Int)

current :: Scaled => Int
current = ?scale

shrink :: (?scale :: Int) => Int -> Int
shrink n = n `div` ?scale
--                 ^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

rebound :: Scaled => Int
rebound = if ?scale > 0 then let ?scale = 0 in 1 `div` ?scale else 0
--                                                     ^^^^^^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

global :: Int
global = if (let ?scale = 1 in current) == (let ?scale = 2 in current) then 0 else error "differ"
--                                                                                       ^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached

local :: Int
local = if (let ?scale = 1 in get) == (let ?scale = 2 in get) then 0 else error "differ"
--                                                                              ^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
  where
    get :: Scaled => Int
    get = ?scale

parameter :: (Scaled => Int) -> Int
parameter get = if (let ?scale = 1 in get) == (let ?scale = 2 in get) then 0 else error "differ"
--                                                                                      ^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached

called :: Int
called = if (let ?scale = 1 in add 0) == (let ?scale = 2 in add 0) then 0 else error "differ"
--                                                                                   ^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
  where add n = n + ?scale :: Int

partial :: Int
partial = let ?pick = head in ?pick []
--                    ^^^^ error[postcondition]: `head` may be given an argument that does not meet what it requires: `len xs > 0`

unchecked :: Int
unchecked = let ?scale = 1 `div` 0 in current
--                               ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`

data Loop = (?self :: Loop -> Int) => Loop
--   ^^^^ error[positivity]: `Loop` occurs to the left of an arrow in its own definition
