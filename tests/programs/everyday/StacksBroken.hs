{-# LANGUAGE FlexibleContexts #-}

-- | Each puts in a value that its stack does not allow.
module StacksBroken where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer

{-@ withdraw :: Int -> ExceptT String (StateT Nat IO) () @-}
withdraw :: Int -> ExceptT String (StateT Int IO) ()
withdraw amount = do
  balance <- get
  when (balance > amount) (throwError "too little")
  liftIO (print balance)
  put (balance - amount)
--     ^^^^^^^^^^^^^^^^ error[postcondition]: the result of `withdraw` may not satisfy `v >= 0`

{-@ tick :: State Nat () @-}
tick :: State Int ()
tick = modify (subtract 1)
--             ^^^^^^^^^^ error[postcondition]: the result of `tick` may not satisfy `v >= 0`

{-@ share :: Reader Pos Int @-}
share :: Reader Int Int
share = local (subtract 1) (asks (100 `div`))
--                               ^^^^^^^^^^^ error[precondition]: `asks` may give `div` an argument that does not meet what it requires: `y /= 0`

{-@ note :: Int -> Writer [Nat] () @-}
note :: Int -> Writer [Int] ()
note n = when (n >= -1) (tell [n])
--       ^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `note` may not satisfy `v >= 0`

reset :: MonadState Int m => m ()
reset = put (-1)

{-@ restart :: State Nat () @-}
restart :: State Int ()
restart = reset
--        ^^^^^ error[postcondition]: the result of `restart` may not satisfy `v >= 0`

lower :: (MonadState s m, Num s) => m ()
lower = modify (subtract 1)

{-@ untick :: State Nat () @-}
untick :: State Int ()
untick = lower
--       ^^^^^ error[postcondition]: the result of `untick` may not satisfy `v >= 0`
