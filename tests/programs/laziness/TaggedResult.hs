{-# LANGUAGE GADTs #-}
{-@ LIQUID "--reflection" @-}

-- A function that promises more than a data proposition is no proof, so its `undefined` is not admitted.
module TaggedResult where

data Mode = Open | Shut

{-@ measure mode :: Buffer -> Mode @-}

data Buffer where
  {-@ Buffer :: Int -> {v:Buffer | mode v == Open} @-}
  Buffer :: Int -> Buffer

{-@ open :: n:Int -> {v:Buffer | mode v == Open && n > 0} @-}
open :: Int -> Buffer
open n
  | n > 0 = Buffer n
  | otherwise = undefined

share :: Int -> Int
share n = case open n of Buffer _ -> 1 `div` n
