module PredicateEvidence where

{-@ certify :: forall <p :: [Int] -> Bool>. xs:[Int] -> {u:() | p xs} -> [Int]<p> @-}
certify :: [Int] -> () -> [Int]
certify xs _ = xs

{-@ cleaned :: {xs:[Int] | len xs > 0} -> {v:[Int] | len v > 0} @-}
cleaned :: [Int] -> [Int]
cleaned xs = certify xs ()
