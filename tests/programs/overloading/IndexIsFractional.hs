{-# LANGUAGE GADTs #-}
module IndexIsFractional where

data T a where { TD :: T Double; TI :: T Int }
f :: T a -> a -> Char
f TD x = if x > 1 && x < 1 then error "reached" else 'a'
f TI _ = 'b'
probe = f TD 0.5
