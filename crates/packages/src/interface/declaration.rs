//! The Haskell text of one translated declaration.

use serde::{Deserialize, Serialize};

use super::tokens::{Spelled, Token, prefix};

#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Declaration {
    pub(super) text: String,
    /// Of a type or a class.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) name: String,
    /// Its fields or methods as plain functions, and some constructors as pattern synonyms.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) members: String,
}

/// A value that has a type and no code.
pub(super) fn function(name: &str, ty: &[Token<'_>]) -> String {
    format!("foreign import prim {} :: {}\n", prefix(name), Spelled(ty))
}

pub(super) fn plain(text: String) -> Declaration {
    Declaration { text, ..Declaration::default() }
}

pub(super) fn named(name: &str, text: String) -> Declaration {
    Declaration { name: name.to_owned(), ..plain(text) }
}
