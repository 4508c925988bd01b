-- A recursive function without a signature returns only the constructors that its code shows.
module ResultForms where

data Formula = Atom Bool | Not Formula | Both Formula Formula | Free String

data Value = Truth Bool | Pending String | Conflict

evaluate :: Formula -> Maybe Value
evaluate (Atom truth) = Just (Truth truth)
evaluate (Free _) = Nothing
evaluate (Not inner) = case evaluate inner of
  Just (Truth truth) -> Just $ Truth (not truth)
  Nothing -> Nothing
evaluate (Both left right) = case evaluate left of
  Just (Truth True) -> evaluate right
  Just (Truth False) -> Just (Truth False)
  Nothing -> Nothing

holds :: Formula -> Bool
holds formula = case evaluate formula of
  Just (Truth truth) -> truth
  Nothing -> False

suffixes :: [a] -> [[a]]
suffixes [] = [] : []
suffixes whole@(_ : rest) = whole : suffixes rest

longest :: [a] -> [a]
longest xs = head (suffixes xs)
