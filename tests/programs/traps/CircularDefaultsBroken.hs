module CircularDefaultsBroken where

data Light = On | Off

instance Eq Light
--       ^^^^^^^^ error[totality]
