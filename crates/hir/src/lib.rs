//! Modules, items, name resolution and span-free bodies.
//!
//! In: files, settings and installed packages, through the host's [`Loader`]. Out: salsa queries
//! such as [`values`], [`body()`] and [`annotation()`], which return the resolved values of `model/`,
//! and the [`problems`] of each file.
//!
//! A file is parsed, and one pass over its top level finds its items. Each item is then lowered on
//! its own, when first asked for, to a value without spans and a separate source map. So an edit
//! changes only the values of the items that it touches, and later stages rerun only for those.
//!
//! Start at `model/ids.rs` and `model/body.rs`, then follow a file through the layers:
//!
//! | Layer | Job |
//! | --- | --- |
//! | `database.rs`, `host.rs`, `source_file.rs` | Inputs |
//! | `module/`, `installed/` | Parse, collect items, resolve imports, build the scope and exports |
//! | `lower/`, `specification/` | Lower one Haskell item, or one annotation |
//! | `locate.rs`, `report.rs`, `editor/` | Back to ranges: diagnostics and editor queries |
//!
//! Queries are recursive within the two middle layers. A scope needs the exports of the imported
//! modules, which need their scopes. A body needs its signature, which a `[lq| .. |]` annotation may
//! give, and an annotation on a local binding needs the body around it.

mod database;
mod editor;
mod host;
mod installed;
mod known;
mod latest_parses;
mod locate;
mod lower;
mod model;
mod module;
mod pragmas;
mod report;
mod settings;
mod source_file;
mod source_map;
mod specification;
mod suggestion;

pub use syntax::{
    Extension, Extensions, Fact, Predefined, SystemHeader, TextRange, TextSize, Versions,
};

pub use database::{Database, Db, Meter};
pub use editor::position::{
    Occurrence, enclosing_value, let_bound, locals_in_scope, lone_occurrence_at, mentioned_in,
    name_in_scope, names_in_scope, node_at, occurrence_at, occurrences, top_level_binders,
};
pub use host::{Absence, Importer, Loader, NoFiles, Packages};
pub use installed::built::built_interface;
pub use installed::comparison::{RealExport, real_exports};
pub use installed::instances::{
    Holders, Outline, instance_outlines, orphan_modules, real_definers,
};
pub use installed::is_bundled_package;
pub use known::{
    KnownArithmetic, KnownClass, KnownConstructor, KnownMeasure, KnownType, KnownValue,
    has_exact_bodies,
};
pub use lower::body::{body, references};
pub use lower::classes::{class, implemented_method, instance, instances_of, source_instances};
pub use lower::data::{constructor, type_declaration};
pub use lower::families::{associated_class, default_types, family_equations};
pub use lower::pattern::can_fail;
pub use lower::signature::{foreign_name, signature};
pub use lower::synonyms::matchers;
pub use model::annotation::*;
pub use model::body::*;
pub use model::declaration::*;
pub use model::definition::Definition;
pub use model::ids::*;
pub use model::location::*;
pub use model::problem::*;
pub use model::refined::*;
pub use model::types::*;
pub use module::exports::{bundled_value, is_exported};
pub use module::find::{GENERATOR_INPUTS, canonical_file};
pub use module::header::module_name;
pub use module::items::{annotations, classes, fixity, instances, types, values};
pub use module::parse::{extensions, parse};
pub use module::visible::{
    has_unknown_items, import_cycle, imported_modules, visible_annotations,
    visible_installed_modules, visible_modules,
};
pub use pragmas::{Options, SolverName, options, solver_location, unknown_function};
pub use report::{doubts, problems};
pub use settings::{FileSettings, PackageDependency, PackageModule, PackageScope};
pub use source_file::{InstalledModule, SourceFile};
pub use specification::lookup::{annotations_of, local_annotations};
pub use specification::lower::annotation;
pub use specification::similar::similar_name;
