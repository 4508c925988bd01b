module ComprehensionsBroken where

shares :: Int -> [Int] -> [Int]
shares whole counts = [whole `div` count | count <- counts]
--                                 ^^^^^ error[precondition]
