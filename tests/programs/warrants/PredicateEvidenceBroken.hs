-- | `()` is no evidence that the elements are natural.
module PredicateEvidenceBroken where

{-@ certify :: forall <p :: [Int] -> Bool>. xs:[Int] -> {u:() | p xs} -> [Int]<p> @-}
certify :: [Int] -> () -> [Int]
certify xs _ = xs

{-@ cleaned :: [Int] -> [Nat] @-}
cleaned :: [Int] -> [Int]
cleaned xs = certify xs ()
--           ^^^^^^^^^^^^^ error[postcondition]: v >= 0
