//! Modules, items, name resolution and span-free bodies.
