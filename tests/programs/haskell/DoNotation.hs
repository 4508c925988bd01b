module DoNotation where

ratio :: Maybe Int -> Maybe Int -> Maybe Int
ratio above below = do
  x <- above
  y <- below
  let safe = abs y + 1
  pure (x `div` safe)
