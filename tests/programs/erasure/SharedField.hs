module SharedField where

{-@ data Tariff = Flat {perHead :: Pos -> Int} | Peak {perHead :: Pos -> Int} @-}
data Tariff = Flat {perHead :: Int -> Int} | Peak {perHead :: Int -> Int}

standard :: Tariff
standard = Flat (\people -> 120 `div` people)

{-@ price :: Pos -> Int @-}
price :: Int -> Int
price people = perHead standard people
