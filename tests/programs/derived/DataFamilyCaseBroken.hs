{-# LANGUAGE TypeFamilies, EmptyCase #-}

-- | The instance of the data family has constructors, which the empty `case` misses.
module DataFamilyCaseBroken where

data family Key a
data instance Key Int = Up | Down

code :: Key Int -> Int
code key = case key of {}
--         ^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case
