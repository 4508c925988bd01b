-- | The pattern calls this module's `fail`.
{-# LANGUAGE RebindableSyntax #-}
module ReboundFailBroken where

import Prelude hiding (fail)
{-@ fail :: {v:String | false} -> Maybe a @-}
fail :: String -> Maybe a
fail s = error s
probe = maybe 0 id (do { Just x <- Just Nothing; return x })
--                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning[unsupported]: patterns that call a rebound `fail` are not supported, so this function is not checked
probe :: Int
