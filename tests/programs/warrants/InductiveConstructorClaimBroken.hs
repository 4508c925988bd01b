{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- The claim of a constructor follows from the same claim for its recursive field.
module InductiveConstructorClaimBroken where

data Stack = Bottom | Red Stack | Black Stack

{-@ data Stack where
      Bottom :: Stack
      Red :: Stack -> {v:Stack | reds v + blacks v == height v}
--    ^^^ error[postcondition]: the result of `Red` may not satisfy `reds v + blacks v == height v`
      Black :: Stack -> {v:Stack | reds v + blacks v == height v} @-}
--    ^^^^^ error[postcondition]: the result of `Black` may not satisfy `reds v + blacks v == height v`

{-@ reflect reds @-}
{-@ reflect blacks @-}
{-@ reflect height @-}
reds, blacks, height :: Stack -> Int
reds Bottom = 0
reds (Red rest) = 1 + reds rest
reds (Black rest) = reds rest
blacks Bottom = 0
blacks (Red rest) = blacks rest
blacks (Black rest) = 1 + blacks rest
height Bottom = 1
height (Red rest) = 1 + height rest
height (Black rest) = 1 + height rest
