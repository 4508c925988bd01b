//! What errors say, and what they suggest.

mod suggestions;
mod vacuity;
