{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
{-# LANGUAGE GADTs #-}

-- | Fields that the solver stores alike may be packed with different instances.
module PackedInstancesBroken where

data Shown where
  Shown :: Show a => a -> Shown

{-@ opaque-reflect text @-}
text :: Shown -> String
text (Shown x) = show x

{-@ alike :: {v:Bool | v} @-}
alike :: Bool
alike = text (Shown (97 :: Int)) == text (Shown 'a')
--      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `alike` may not be `True`

{-@ reflect repack @-}
repack :: Shown -> Shown
repack (Shown x) = Shown x

{-@ repacked :: {v:Bool | v} @-}
repacked :: Bool
repacked = text (repack (Shown (97 :: Int))) == text (repack (Shown 'a'))
--         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `repacked` may not be `True`

data Tag a = Tag

class Width a where
  width :: Tag a -> Int

data Tagged where
  Tagged :: Width a => Tag a -> Tagged

{-@ reflect widthOf @-}
widthOf :: Tagged -> Int
widthOf (Tagged tag) = width tag

{-@ matched :: Tagged -> Tagged -> {v:Bool | v} @-}
matched :: Tagged -> Tagged -> Bool
matched left@(Tagged one) right@(Tagged other) = widthOf left == widthOf right
--                                               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `matched` may not be `True`

{-@ copied :: Tagged -> Tagged -> {v:Bool | v} @-}
copied :: Tagged -> Tagged -> Bool
copied left right = widthOf (copy left) == widthOf (copy right)
--                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `copied` may not be `True`
  where copy (Tagged tag) = Tagged tag
