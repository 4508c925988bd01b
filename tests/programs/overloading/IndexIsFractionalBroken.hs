-- | Under `TD`, there are values between 0 and 1.
{-# LANGUAGE GADTs #-}
module IndexIsFractionalBroken where

data T a where { TD :: T Double; TI :: T Int }
f :: T a -> a -> Char
f TD x = if x > 0 && x < 1 then error "reached" else 'a'
--                                    ^^^^^^^^^ error[precondition]: this call of `error` must be unreachable, but may be reached
f TI _ = 'b'
probe = f TD 0.5
