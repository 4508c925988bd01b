module ResultFormsBroken where

data Formula = Atom Bool | Not Formula | Free String

data Value = Truth Bool | Pending String | Conflict

evaluate :: Formula -> Maybe Value
evaluate (Atom truth) = Just (Truth truth)
evaluate (Free name) = Just (Pending name)
evaluate (Not inner) = case evaluate inner of
--                     ^^^^^^^^^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case
  Just (Truth truth) -> Just (Truth (not truth))

withDefault :: Value -> Formula -> Maybe Value
withDefault _ (Atom truth) = Just (Truth truth)
withDefault value (Free _) = Just value
withDefault value (Not inner) = withDefault value inner

holds :: Formula -> Bool
holds formula = case withDefault Conflict formula of
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[totality]: these alternatives may not cover every case
  Just (Truth truth) -> truth
