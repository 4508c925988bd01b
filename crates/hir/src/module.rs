//! Modules as wholes: their headers, imports, items and scopes.

pub(crate) mod boot;
pub(crate) mod collect;
pub(crate) mod doubt;
pub(crate) mod exports;
pub(crate) mod fields;
pub(crate) mod find;
pub(crate) mod fragment;
pub(crate) mod graph;
pub(crate) mod header;
pub(crate) mod item_tree;
pub(crate) mod items;
pub(crate) mod names;
pub(crate) mod outline;
pub(crate) mod parse;
mod releases;
pub(crate) mod scope;
pub(crate) mod site;
pub(crate) mod visible;
