//! The values that queries return. None holds a span, so moving code changes none of them.

pub(crate) mod annotation;
pub(crate) mod body;
pub(crate) mod declaration;
pub(crate) mod definition;
pub(crate) mod ids;
pub(crate) mod location;
pub(crate) mod problem;
pub(crate) mod refined;
pub(crate) mod types;
