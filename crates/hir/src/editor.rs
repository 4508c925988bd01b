//! From positions to meanings and back, for an editor. What uses these reruns on every edit.

pub(crate) mod definition;
pub(crate) mod position;
