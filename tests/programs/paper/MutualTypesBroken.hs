-- | Recursion over mutually recursive types terminates.
module MutualTypesBroken where

data Rose = Rose Int Forest

data Forest = None | More Rose Forest

rose :: Rose -> Int
rose (Rose n children) = n + forest children
--                           ^^^^^^^^^^^^^^^ error[termination]

forest :: Forest -> Int
forest None = 0
forest rest@(More first _) = rose first + forest rest
--                                        ^^^^^^^^^^^ error[termination]
--                           ^^^^^^^^^^ error[termination]
