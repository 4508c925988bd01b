-- | The operations of the evaluator, from which the models are built. See the library's README.
module GHC.Internal.Model.Core where

-- | A run that needs this value is given up.
foreign import prim "unknown" unknown :: a

foreign import prim "perform" perform :: IO a -> a

-- | Between types that agree at run time.
foreign import prim "identity" retyped :: a -> b

-- | Evaluates all of a text.
foreign import prim "output" output :: String -> IO ()

foreign import prim "listLength" listLength :: [a] -> Int

-- | Fails if there is no such element.
foreign import prim "listElement" listElement :: [a] -> Int -> a
