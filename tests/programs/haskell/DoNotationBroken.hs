module DoNotationBroken where

ratio :: Maybe Int -> Maybe Int -> Maybe Int
ratio above below = do
  x <- above
  y <- below
  let safe = abs y
  pure (x `div` safe)
--              ^^^^ error[precondition]
