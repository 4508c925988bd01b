module Stack where

data Stack = Empty | Push Int Stack

{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Empty = 0
depth (Push _ rest) = 1 + depth rest

-- | Hover must show this as text: [restart](command:liquid-analyzer.restart) <a href="command:liquid-analyzer.restart">here</a>.
{-@ top :: {s:Stack | depth s > 0} -> Int @-}
top :: Stack -> Int
top (Push x _) = x

{-@ pop :: {s:Stack | depth s > 0} -> {v:Stack | depth v = depth s - 1} @-}
pop :: Stack -> Stack
pop (Push _ rest) = rest
