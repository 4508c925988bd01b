//! Confirmed counterexamples and `audit`.

mod audit;
mod counterexamples;
mod effects;
mod evaluation;
mod machine_numbers;
