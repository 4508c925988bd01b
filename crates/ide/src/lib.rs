//! Diagnostics, hover and navigation as plain data.
