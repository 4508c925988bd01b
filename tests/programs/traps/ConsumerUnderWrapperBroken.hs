module ConsumerUnderWrapperBroken where

newtype Wrapper f a = Wrapper (f a)

newtype Consumer a = Consumer (a -> Int)

feed :: Wrapper Consumer Int -> Int
feed (Wrapper (Consumer consume)) = consume (-1)

{-@ relay :: Wrapper Consumer Nat -> Int @-}
relay :: Wrapper Consumer Int -> Int
relay wrapper = feed wrapper
--                   ^^^^^^^ error[precondition]
