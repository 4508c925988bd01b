module ThrowWhen where
import Control.Exception
import Control.Monad

report :: Int -> Int -> IO Int
report total heads = do
  when (total < 0) (throw Underflow)
  if heads == 0 then throw DivideByZero else return $! total `div` heads
