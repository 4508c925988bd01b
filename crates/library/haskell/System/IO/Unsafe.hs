-- | Actions run as if they were pure.
module System.IO.Unsafe where

foreign import prim "io" unsafePerformIO :: IO a -> a
foreign import prim "io" unsafeDupablePerformIO :: IO a -> a
foreign import prim "io" unsafeInterleaveIO :: IO a -> IO a
