-- | A surrogate keeps its value.
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module SurrogateBroken where

probe = case "\xD800" of { (c:_) | c > '\xFFFF' -> 0; _ -> error "x" }
--           ^^^^^^^^ warning[unsupported]: this literal is not supported
probe :: Int
