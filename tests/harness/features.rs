//! Hover, navigation, completion and the other features of the server.

mod fixture;
mod goals;
mod protocol;
