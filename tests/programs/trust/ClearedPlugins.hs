{-# OPTIONS_GHC -fclear-plugins #-}
module ClearedPlugins where
--     ^^^^^^^^^^^^^^ warning[ignored-annotation]: `-fclear-plugins` turns Liquid Haskell off for this module

spin :: Int -> Int
spin n = spin (n `div` 0)
