//! Hover, navigation, completion and the other features of the server.

mod actions;
mod assistance;
mod decoration;
mod files;
pub(crate) mod fixture;
mod goals;
mod hover;
mod outline;
mod protocol;
mod references;
mod robustness;
