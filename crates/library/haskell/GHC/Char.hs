{-# LANGUAGE NoImplicitPrelude #-}

-- | What the Prelude needs to know about characters.
module GHC.Char (chr, isSpace) where

import GHC.Internal.Base
import GHC.List

{-@ assume chr :: code:{Int | 0 <= code && code <= 1114111} -> {v:Char | v = Num_convert code} @-}
chr :: Int -> Char
chr code = unsafeChr code

isSpace :: Char -> Bool
isSpace c = c `elem` " \t\n\r\f\v\160\5760\8239\8287\12288" || ('\8192' <= c && c <= '\8202')
