module LinesBroken where

joined :: [String] -> String
joined rows = init (unlines rows)
--                  ^^^^^^^^^^^^ error[precondition]: this argument may not meet what `init` requires: `len xs > 0`

-- An empty line adds only its line end.
{-@ paragraph :: String -> [String] -> {v:String | len v > 1} @-}
paragraph :: String -> [String] -> String
paragraph title rows = unlines (title : rows)
--                     ^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `paragraph` may not satisfy `len v > 1`
