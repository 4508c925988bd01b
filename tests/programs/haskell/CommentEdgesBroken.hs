-- | A line break in a comment begins no statement, and a string in a pragma opens no comment.
module CommentEdgesBroken where

{-@ joined :: Int -> {v:Int | v = 1} @-}
joined :: Int -> Int
joined = do
  const 0 . const {-
--      ^ error[postcondition]: the result of `joined` may not satisfy `v == 1`
-}(const 1)

{-# WARNING old "an opening {- in a string" #-}
old :: Int
old = 1

{-@ after :: {v:Bool | v} @-}
after :: Bool
after = False
--      ^^^^^ error[postcondition]: the result of `after` may not be `True`

-- As a comment, the pragma would end here: -}
