//! Generates Horn constraints from Core.
