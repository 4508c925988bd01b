-- | The derived `succ` is that of `Bool`.
{-# LANGUAGE DerivingVia #-}
module ViaPreconditionBroken where

newtype L = L Bool deriving Show deriving Enum via Bool
probe = succ (L True)
--      ^^^^ error[precondition]: the derived `Enum` instance of `L` may break `v /= true`
