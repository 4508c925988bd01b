//! Sorts, terms and nested Horn constraints.
