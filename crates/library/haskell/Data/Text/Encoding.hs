-- | Text as bytes.
module Data.Text.Encoding (encodeUtf8, decodeUtf8, decodeUtf8Lenient, decodeLatin1) where

import Data.ByteString (ByteString)
import qualified Data.ByteString.Char8 as Char8
import Data.Text (Text, pack)

{-@ assume encodeUtf8 :: text:Text -> {v:ByteString | tlen text <= bslen v && bslen v <= 4 * tlen text} @-}
foreign import prim "encodeUtf8" encodeUtf8 :: Text -> ByteString

-- | Fails on malformed bytes, which the checker does not rule out.
{-@ assume decodeUtf8 :: bytes:ByteString -> {v:Text | tlen v <= bslen bytes} @-}
foreign import prim "decodeUtf8" decodeUtf8 :: ByteString -> Text
foreign import prim "decodeUtf8Lenient" decodeUtf8Lenient :: ByteString -> Text

{-@ decodeLatin1 :: bytes:ByteString -> {v:Text | tlen v = bslen bytes} @-}
decodeLatin1 :: ByteString -> Text
decodeLatin1 bytes = pack (Char8.unpack bytes)
