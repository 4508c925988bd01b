-- | Finding a finite value must not try every path through the types.
module ManyTypes where

data T0 = C0_0 T0 T1 | C0_1 T1 T2 | C0_2 T2 T3 | C0_3 T3 T4 | L0 Int Bool Char
data T1 = C1_0 T1 T2 | C1_1 T2 T3 | C1_2 T3 T4 | C1_3 T4 T5 | L1 Int Bool Char
data T2 = C2_0 T2 T3 | C2_1 T3 T4 | C2_2 T4 T5 | C2_3 T5 T6 | L2 Int Bool Char
data T3 = C3_0 T3 T4 | C3_1 T4 T5 | C3_2 T5 T6 | C3_3 T6 T7 | L3 Int Bool Char
data T4 = C4_0 T4 T5 | C4_1 T5 T6 | C4_2 T6 T7 | C4_3 T7 T8 | L4 Int Bool Char
data T5 = C5_0 T5 T6 | C5_1 T6 T7 | C5_2 T7 T8 | C5_3 T8 T9 | L5 Int Bool Char
data T6 = C6_0 T6 T7 | C6_1 T7 T8 | C6_2 T8 T9 | C6_3 T9 T10 | L6 Int Bool Char
data T7 = C7_0 T7 T8 | C7_1 T8 T9 | C7_2 T9 T10 | C7_3 T10 T11 | L7 Int Bool Char
data T8 = C8_0 T8 T9 | C8_1 T9 T10 | C8_2 T10 T11 | C8_3 T11 T12 | L8 Int Bool Char
data T9 = C9_0 T9 T10 | C9_1 T10 T11 | C9_2 T11 T12 | C9_3 T12 T13 | L9 Int Bool Char
data T10 = C10_0 T10 T11 | C10_1 T11 T12 | C10_2 T12 T13 | C10_3 T13 T0 | L10 Int Bool Char
data T11 = C11_0 T11 T12 | C11_1 T12 T13 | C11_2 T13 T0 | C11_3 T0 T1 | L11 Int Bool Char
data T12 = C12_0 T12 T13 | C12_1 T13 T0 | C12_2 T0 T1 | C12_3 T1 T2 | L12 Int Bool Char
data T13 = C13_0 T13 T0 | C13_1 T0 T1 | C13_2 T1 T2 | C13_3 T2 T3 | L13 Int Bool Char
{-@ same :: x:a -> {v:a | v == x} @-}
same :: a -> a
same x = x
g :: T0 -> T0
g x = same x
f :: T0 -> Int
f (C0_0 a _) = f a
f _ = 0
