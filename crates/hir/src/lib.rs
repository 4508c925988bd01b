//! Modules, items, name resolution and span-free bodies.
//!
//! A file is parsed, and one pass over its top level finds its items. Each item is then lowered on
//! its own, when first asked for, to a value without spans and a separate source map. So an edit
//! changes only the values of the items that it touches, and later stages rerun only for those.

mod database;
mod editor;
mod installed;
mod known;
mod lower;
mod model;
mod module;
mod pragmas;
mod report;
mod settings;
mod source_map;
mod specification;
mod suggestion;

pub use database::{Database, Db, Loader, NoFiles, SourceFile};
pub use editor::definition::Definition;
pub use editor::position::{
    Occurrence, enclosing_value, let_bound, lone_occurrence_at, mentioned_in, name_in_scope,
    names_in_scope, node_at, occurrence_at, occurrences, top_level_binders,
};
pub use installed::built::built_interface;
pub use installed::comparison::{RealExport, real_exports};
pub use installed::instances::{
    Holders, Outline, instance_outlines, orphan_modules, real_definers,
};
pub use installed::{
    Absence, Importer, InstalledModule, PackageScope, Packages, is_bundled_package,
};
pub use known::{
    KnownArithmetic, KnownClass, KnownConstructor, KnownMeasure, KnownType, KnownValue,
    has_exact_bodies,
};
pub use lower::body::{body, references};
pub use lower::classes::{class, implemented_method, instance};
pub use lower::data::{constructor, type_declaration};
pub use lower::families::{associated_class, default_types, family_equations};
pub use lower::signature::{foreign_name, signature};
pub use model::{
    annotation::*, body::*, declaration::*, ids::*, location::*, problem::*, refined::*, types::*,
};
pub use module::boot::import_cycle;
pub use module::build::doubts;
pub use module::exports::{bundled_value, is_exported};
pub use module::graph::{
    canonical_file, has_unknown_items, visible_installed_modules, visible_modules,
};
pub use module::header::{extensions, module_name, parse};
pub use module::item_tree::{
    annotations, classes, fixity, instances, instances_of, matchers, types, values,
};
pub use pragmas::{Options, SolverName, options, solver_location, unknown_function};
pub use report::problems;
pub use settings::{FileSettings, PackageDependency, PackageModule};
pub use specification::lookup::{annotations_of, local_annotations, visible_annotations};
pub use specification::lower::annotation;
pub use specification::names::similar_name;
pub use syntax::{
    Extension, Extensions, Fact, Predefined, SystemHeader, TextRange, TextSize, Versions,
};
