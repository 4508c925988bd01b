//! Facts beyond the declared types: from tests, from earlier calls and from the bodies of callees.

pub(crate) mod entry;
pub(crate) mod learning;
pub(crate) mod reflection;
pub(crate) mod results;
pub(crate) mod sharing;
pub(crate) mod unfolding;
