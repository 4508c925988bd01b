//! Haskell type inference and elaboration to Core.
