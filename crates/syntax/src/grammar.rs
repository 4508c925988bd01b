//! The grammar of `haskell.ungram`, by recursive descent.

mod annotations;
mod data;
mod declarations;
mod expressions;
mod items;
mod modules;
mod names;
mod patterns;
mod refined;
mod types;

pub(crate) use annotations::annotation;
pub(crate) use items::mark_items;
pub(crate) use modules::source_file;
