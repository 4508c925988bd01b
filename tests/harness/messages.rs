//! The wording of each kind of message, and suggestions.
