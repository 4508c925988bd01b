-- | An unforced binder that would crash does not prove its type.
module LazyFalse where

{-@ absurd :: () -> {false} @-}
absurd :: () -> ()
absurd _ =
  let {-@ never :: {false} @-}
      never = error "not forced"
--                  ^^^^^^^^^^^^ error[precondition]
   in const () never
