//! Turns annotations into refinement types and Haskell definitions into logic.
