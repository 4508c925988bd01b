-- | The strings of C.
module Foreign.C.String where

import Foreign.C.Types
import GHC.Ptr

type CString = Ptr CChar
type CStringLen = (Ptr CChar, Int)

{-@ type CStringLen = (Ptr CChar, Nat)<{\p size -> size <= plen p}> @-}
{-@ type CStringLenN N = (Ptr CChar, {v:Nat | v = N})<{\p size -> size <= plen p}> @-}

{-@ measure cStringLen :: string:(Ptr CChar, Int) -> {v:Int | v = snd string} @-}

foreign import prim "io" peekCString :: CString -> IO String
foreign import prim "io" newCString :: String -> IO CString
foreign import prim "io" withCString :: String -> (CString -> IO a) -> IO a

{-@ assume peekCStringLen :: CStringLen -> IO String @-}
{-@ assume newCStringLen :: String -> IO CStringLen @-}
{-@ assume withCStringLen :: String -> (CStringLen -> IO a) -> IO a @-}
foreign import prim "io" peekCStringLen :: CStringLen -> IO String
foreign import prim "io" newCStringLen :: String -> IO CStringLen
foreign import prim "io" withCStringLen :: String -> (CStringLen -> IO a) -> IO a
