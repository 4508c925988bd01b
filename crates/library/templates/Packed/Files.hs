-- * Input and output

foreign import prim "Console.readFile" readFile :: FilePath -> IO Packed
foreign import prim "Console.writeFile" writeFile :: FilePath -> Packed -> IO ()
foreign import prim "Console.writeFile" appendFile :: FilePath -> Packed -> IO ()
foreign import prim "Console.getContents" getContents :: IO Packed
foreign import prim "Console.getLine" getLine :: IO Packed
foreign import prim "output" putStr :: Packed -> IO ()
foreign import prim "output" putStrLn :: Packed -> IO ()
foreign import prim "Console.interact" interact :: (Packed -> Packed) -> IO ()
foreign import prim "Console.hGetContents" hGetContents :: Handle -> IO Packed
foreign import prim "Console.hGetLine" hGetLine :: Handle -> IO Packed
foreign import prim "Console.hPutStr" hPutStr :: Handle -> Packed -> IO ()
foreign import prim "Console.hPutStr" hPutStrLn :: Handle -> Packed -> IO ()
