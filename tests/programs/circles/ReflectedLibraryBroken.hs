{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- | The equation of the endless `repeat` contradicts the length of a list.
module ReflectedLibraryBroken where

{-@ reflect repeat @-}

{-@ firstCopy :: Int -> Nat @-}
firstCopy :: Int -> Int
firstCopy n = head (repeat n)
--            ^^^^^^^^^^^^^^^ error[postcondition]: v >= 0
