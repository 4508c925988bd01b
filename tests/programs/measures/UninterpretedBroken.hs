module UninterpretedBroken where

data Handle = Handle Int

{-@ measure isOpen :: Handle -> Bool @-}

{-@ assume open :: Int -> {v:Handle | isOpen v} @-}
open :: Int -> Handle
open = Handle

{-@ descriptor :: {h:Handle | isOpen h} -> Int @-}
descriptor :: Handle -> Int
descriptor (Handle n) = n

first :: Int
first = descriptor (Handle 0)
--                  ^^^^^^^^ error[precondition]
