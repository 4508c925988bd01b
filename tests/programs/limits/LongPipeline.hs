-- | An endless list may pass through any number of closures.
module LongPipeline where

number :: [String] -> String
number = unlines . map fmt . filter (not . null . snd) . take 10 . zip [1 :: Int ..]
  where fmt (i, s) = show i ++ s
