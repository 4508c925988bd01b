module ThrownDefault where
import Control.Exception
import Data.Maybe

{-@ share :: Int -> Maybe Pos -> Int @-}
share :: Int -> Maybe Int -> Int
share total heads = total `div` fromMaybe (throw Overflow) heads
