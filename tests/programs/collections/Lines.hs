module Lines where

-- | The lines, without the last line end.
joined :: [String] -> String
joined [] = ""
joined rows = init (unlines rows)

{-@ paragraph :: String -> [String] -> {v:String | len v > 0} @-}
paragraph :: String -> [String] -> String
paragraph title rows = unlines (title : rows)
