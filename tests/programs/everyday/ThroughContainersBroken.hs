-- | These calls are not on parts of the argument.
module ThroughContainersBroken where

data Menu = Menu String [Menu]

labels :: Menu -> [String]
labels whole@(Menu label entries) = label : concatMap labels (whole : entries)
--                                                    ^^^^^^ error[termination]: `labels` may not terminate: no argument is known to get smaller here

size :: Menu -> Int
size whole@(Menu _ entries) = 1 + sum [size whole | entry <- entries]
--                                     ^^^^^^^^^^ error[termination]: `size` may not terminate: no argument is known to get smaller here

depth :: Menu -> Int
depth whole@(Menu _ entries) = depth' (foldr (\entry deepest -> const entry (depth deepest)) whole entries)
--                                                                           ^^^^^^^^^^^^^ error[termination]: `depth` may not terminate: no argument is known to get smaller here
  where
    depth' _ = 0
