//! What errors say, and what they suggest.

mod errors;
mod suggestions;
mod vacuity;
