-- | The selector of a field of two constructors is called outside its precondition.
module SharedFieldBroken where

{-@ data Tariff = Flat {perHead :: Pos -> Int} | Peak {perHead :: Pos -> Int} @-}
data Tariff = Flat {perHead :: Int -> Int} | Peak {perHead :: Int -> Int}

standard :: Tariff
standard = Flat (\people -> 120 `div` people)

price :: Int -> Int
price people = perHead standard people
--                              ^^^^^^ error[precondition]: people > 0
