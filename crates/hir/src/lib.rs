//! Modules, items, name resolution and span-free bodies.

mod database;
mod model;
mod options;
mod queries;

pub use database::{Database, Db, FileSettings, Loader, NoFiles, SourceFile};
pub use model::{
    annotation::*, body::*, declaration::*, ids::*, location::*, problem::*, refined::*, types::*,
};
pub use options::Options;
pub use queries::*;
pub use rowan::{TextRange, TextSize};
