-- | Operations on bytes that do not check their bounds at run time.
module Data.ByteString.Unsafe where

import Data.ByteString (ByteString)
import qualified Data.ByteString as Bytes
import Data.Word

{-@ unsafeHead :: {xs:ByteString | bslen xs > 0} -> Word8 @-}
{-@ unsafeLast :: {xs:ByteString | bslen xs > 0} -> Word8 @-}
unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead = Bytes.head
unsafeLast = Bytes.last

{-@ unsafeTail :: xs:{ByteString | bslen xs > 0} -> {v:ByteString | bslen v = bslen xs - 1} @-}
{-@ unsafeInit :: xs:{ByteString | bslen xs > 0} -> {v:ByteString | bslen v = bslen xs - 1} @-}
unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail = Bytes.tail
unsafeInit = Bytes.init

{-@ unsafeIndex :: xs:ByteString -> {i:Nat | i < bslen xs} -> Word8 @-}
unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = Bytes.index

{-@ unsafeTake :: n:Nat -> {xs:ByteString | n <= bslen xs} -> {v:ByteString | bslen v = n} @-}
{-@ unsafeDrop :: n:Nat -> xs:{ByteString | n <= bslen xs} -> {v:ByteString | bslen v = bslen xs - n} @-}
unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake = Bytes.take
unsafeDrop = Bytes.drop
