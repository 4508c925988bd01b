//! Confirmed counterexamples and `audit`.

mod audit;
mod counterexamples;
mod evaluation;
