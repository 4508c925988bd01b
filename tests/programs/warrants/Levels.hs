module Levels where

data Level = Level Int

{-@ measure depth @-}
depth :: Level -> Int
depth (Level n) = n

{-@ using Level as {l:Level | depth l <= 0} @-}

{-@ reading :: Level -> {v:Int | v <= 0} @-}
reading :: Level -> Int
reading (Level n) = n
