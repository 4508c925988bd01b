-- | Strings as the logic sees them: by their length alone.
module Language.Haskell.Liquid.String where

newtype SMTString = S String deriving (Eq, Show)

{-@ measure stringLen @-}
{-@ stringLen :: SMTString -> Nat @-}
stringLen :: SMTString -> Int
stringLen (S text) = length text

{-@ inline stringEmp @-}
stringEmp :: SMTString
stringEmp = S []

{-@ inline fromString @-}
fromString :: String -> SMTString
fromString text = S text

{-@ inline isNullString @-}
isNullString :: SMTString -> Bool
isNullString string = stringLen string == 0

{-@ measure concatString :: SMTString -> SMTString -> SMTString @-}
{-@ assume concatString :: front:SMTString -> back:SMTString
      -> {v:SMTString | v = concatString front back && stringLen v = stringLen front + stringLen back} @-}
concatString :: SMTString -> SMTString -> SMTString
concatString (S front) (S back) = S (front ++ back)

{-@ measure takeString :: Int -> SMTString -> SMTString @-}
{-@ measure dropString :: Int -> SMTString -> SMTString @-}
{-@ assume takeString :: n:Nat -> string:{SMTString | n <= stringLen string}
      -> {v:SMTString | v = takeString n string && stringLen v = n} @-}
{-@ assume dropString :: n:Nat -> string:{SMTString | n <= stringLen string}
      -> {v:SMTString | v = dropString n string && stringLen v = stringLen string - n} @-}
takeString, dropString :: Int -> SMTString -> SMTString
takeString n (S text) = S (take n text)
dropString n (S text) = S (drop n text)

{-@ measure subString :: SMTString -> Int -> Int -> SMTString @-}
{-@ assume subString :: string:SMTString -> start:Int -> n:Int -> {v:SMTString | v = subString string start n} @-}
subString :: SMTString -> Int -> Int -> SMTString
subString (S text) start n = S (take n (drop start text))
