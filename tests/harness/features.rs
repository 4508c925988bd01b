//! Hover, navigation, completion and the other features of the server.
