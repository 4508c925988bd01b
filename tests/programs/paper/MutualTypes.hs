-- | Recursion over mutually recursive types terminates.
module MutualTypes where

data Rose = Rose Int Forest

data Forest = None | More Rose Forest

rose :: Rose -> Int
rose (Rose n children) = n + forest children

forest :: Forest -> Int
forest None = 0
forest (More first rest) = rose first + forest rest
