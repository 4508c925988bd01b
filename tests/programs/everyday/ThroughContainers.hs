module ThroughContainers where

data Menu = Menu String [Menu]

labels :: Menu -> [String]
labels whole@(Menu label entries) = label : concatMap labels entries

size :: Menu -> Int
size whole@(Menu _ entries) = 1 + sum [size entry | entry <- entries]

depth :: Menu -> Int
depth whole@(Menu _ entries) = depth' (foldr (\entry deepest -> const entry (depth entry)) whole entries)
  where
    depth' _ = 0
