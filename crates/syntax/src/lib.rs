//! A lossless syntax tree for Haskell and its Liquid Haskell annotations.
