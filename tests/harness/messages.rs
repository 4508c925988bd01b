//! What errors say, and what they suggest.

mod editing;
mod errors;
mod suggestions;
mod vacuity;
mod wording;
