module CircularDefaults where

data Light = On | Off

instance Eq Light where
  On == On = True
  Off == Off = True
  _ == _ = False
