//! Solves nested Horn constraints.
