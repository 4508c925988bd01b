//! Turns annotations into refinement types, and Haskell definitions into logic.
//!
//! Every query is about one item and free of spans. Those that take a `module` answer as that
//! module sees things, since any module may add annotations about what it imports.

mod data;
mod directives;
mod elaborate;
mod failure;
mod function;
mod invariant;
mod lawful;
mod lift;
mod measure;
mod mentions;
mod qualifier;
mod refinement;
mod rewrite;
mod roles;
mod selector;
mod signatures;
mod size;
mod sorts;
mod symbols;
mod theory;
mod type_level;
mod validate;
mod values;

pub use data::{constructor_type, predicate_parameters, variances};
pub use directives::{Flags, flags, local_flags};
pub use elaborate::built_in_names;
pub use function::function;
pub use invariant::{Invariant, invariants};
pub use lawful::is_lawful;
pub use lift::lift_expression;
pub use qualifier::qualifiers;
pub use refinement::{
    Bound, Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape,
};
pub use rewrite::{global_rewrites, rewrite_rules};
pub use roles::{Role, role};
pub use selector::selector_type;
pub use signatures::{Metric, Signature, Status, local_signature, signature};
pub use size::size_of;
pub use sorts::{sort_of, sort_variable};
pub use symbols::{
    LogicItem, constructor_of, constructor_symbol, item_of, local_variable, type_of, value_symbol,
};
pub use theory::{broken_functions, theory};
pub use type_level::literal_type_values;
pub use validate::problems;
pub use values::{arity, call, construct, literal_term, select, test};
