{-# LANGUAGE MagicHash #-}

-- | String literals as addresses.
module GHC.CString (unpackCString#, unpackCStringUtf8#, cstringLength#) where

import GHC.Prim

{-@ assume unpackCString# :: address:Addr# -> {v:String | len v = addrLen address} @-}
foreign import prim "identity" unpackCString# :: Addr# -> String
foreign import prim "decodeUtf8" unpackCStringUtf8# :: Addr# -> String

cstringLength# :: Addr# -> Int#
cstringLength# address = unboxInt (length (unpackCString# address))
