//! Haskell type inference, and elaboration to a small typed Core.
//!
//! In: the declarations and bodies of `hir`. Out: the [`Type`] of each value ([`value_type`]), its
//! Core ([`body`]), facts about data types, classes and instances, and [`module_problems`].
//!
//! Start at `ty.rs` and `core.rs`. `program.rs` picks the binding groups, `infer/` walks their
//! bodies, and `solver/` solves the constraints that the walk emits, in the style of OutsideIn(X).
//! `lower.rs` converts written types, `selection.rs` resolves instances, and `families.rs` reduces
//! type families. Inference is recursive with `program.rs`: a use of a value without a signature
//! asks for its inferred type.
//!
//! Invariants: nothing here knows of refinements or of spans. A body with a signature depends only
//! on the types of what it uses. No type that leaves the crate has an unsolved variable.

mod apartness;
mod classes;
mod conjunction;
mod constraints;
mod core;
mod data;
mod dependencies;
mod deriving;
mod display;
mod exclusion;
mod families;
mod fields;
mod infer;
mod instance_head;
mod instances;
mod known;
mod lower;
mod overloading;
mod print;
mod problems;
mod program;
mod remote;
mod rewrite;
mod selection;
mod self_selection;
mod signatures;
mod solver;
mod specialize;
mod strategy;
mod substitute;
mod ty;

pub use classes::{ClassInfo, Method, class_info};
pub use constraints::{Rule, conjuncts, may_be_implicit, with_superclasses};
pub use core::{
    Alternative, Binding, BindingGroup, Body, Clause, ConstructorPattern, Expr, ExprId, ExprKind,
    Guard, Health, Literal, Local, LocalId, Match, MatchOrigin, Pattern, PatternId, PatternKind,
};
pub use data::{ConstructorInfo, DataInfo, Field, constructor_info, data_info, unwrap_newtype};
pub use deriving::requirements as derived_requirements;
pub use exclusion::exclude_each_other;
pub use families::normalize;
pub use fields::field_selector;
pub use instances::{InstanceInfo, implementation, instance_info};
pub use known::{bool_type, known_type, list_type, string_type, tuple_type, unit_type};
pub use lower::{Synonym, lower_type, synonym};
pub use print::print_body;
pub use problems::{declaration_problems, module_problems, value_problems};
pub use program::{body, value_type};
pub use selection::{find_instance, find_visible_instance};
pub use signatures::declared_type;
pub use solver::element_type;
pub use strategy::InstanceOrigin;
pub use substitute::Substitution;
pub use ty::{Predicate, Type, TypeKind, TypeLiteral, TypeVariable};
