//! Confirmed counterexamples and `audit`.
