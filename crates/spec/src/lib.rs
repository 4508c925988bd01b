//! Turns annotations into refinement types, and Haskell definitions into logic.
//!
//! Every query is about one item and free of spans. Those that take a `module` answer as that
//! module sees things, since any module may add annotations about what it imports.

mod constructors;
mod data;
mod dictionaries;
mod directives;
mod elaborate;
mod failure;
mod finiteness;
mod function;
mod inhabitation;
mod invariant;
mod lawful;
mod lift;
mod locals;
mod machine;
mod measure;
mod mentions;
mod notation;
mod qualifier;
mod refinement;
mod reflection;
mod relation;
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
mod variance;
mod well_formed;
mod witness;

pub use constructors::{Opened, equates_argument, open_constructor, shared_predicates};
pub use data::{constructor_type, predicate_parameters, variances};
pub use dictionaries::{
    Departure, Dictionary, constraints_at, dictionaries, givens, has_class, has_family_over,
    has_laws, implicit_needs, is_context_dependent, stated, wraps,
};
pub use directives::{Flags, flags, local_flags};
pub use elaborate::built_in_names;
pub use finiteness::{has_few_values, has_finite_values, has_well_founded_values};
pub use function::{function, signature_axiom};
pub use inhabitation::{
    buildable_constructors, has_value, may_be_stream, result_has_value, with_checked_invariants,
};
pub use invariant::{Invariant, invariants, invariants_at, written_invariant};
pub use lawful::{extends, is_lawful, is_library_monad, sequences_by_bind};
pub use lift::{Fidelity, lift_expression};
pub use locals::{LocalFunction, binding_groups, is_reflected_local, local_function};
pub use machine::{
    computed_number, fits_int, float_format, has_machine_numbers, holds_float,
    holds_machine_number, is_machine_int, machine_range, rounded_literal, wrappers_of_int,
};
pub use measure::{Statements, measure_parts, measure_statements};
pub use mentions::may_count_values;
pub use notation::{Notation, wraps_around};
pub use qualifier::qualifiers;
pub use refinement::{
    Bound, Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape,
};
pub use reflection::{
    has_concrete_context, is_lifted, is_reflected_on_demand, lifted_code, reflects,
};
pub use relation::{Premise, Relation, is_related, relation};
pub use rewrite::{global_rewrites, rewrite_rules};
pub use roles::{Role, role, value_annotations};
pub use selector::selector_type;
pub use signatures::{Metric, Signature, Status, local_signature, signature};
pub use size::{library_size, measure_of, size_of};
pub use sorts::{sort_of, sort_variable, type_of_sort};
pub use symbols::{
    LogicItem, constructor_of, constructor_symbol, item_of, local_variable, measure_symbol,
    type_of, value_symbol,
};
pub use theory::{broken_functions, theory};
pub use type_level::literal_type_values;
pub use validate::problems;
pub use values::{
    arity, at_types, call, construct, has_hidden_field, literal_term, select, test, uninterpreted,
};
pub use variance::{
    Variance, applies_parameter, class_variances, compared_at, is_immutable_array, is_rigid,
    is_unmappable, variance_in, variances_of,
};
pub use well_formed::{has_invariants, has_own_invariant, is_value_of};
pub use witness::{range_of, satisfiable};
