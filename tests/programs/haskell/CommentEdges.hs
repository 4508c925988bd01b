-- | A line break in a comment begins no statement, and a string in a pragma opens no comment.
module CommentEdges where

{-@ joined :: Int -> {v:Int | v = 0} @-}
joined :: Int -> Int
joined = do
  const 0 . const {-
-}(const 1)

{-# WARNING old "an opening {- in a string" #-}
old :: Int
old = 1

{-@ after :: {v:Bool | v} @-}
after :: Bool
after = True

-- As a comment, the pragma would end here: -}
