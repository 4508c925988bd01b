//! Turns annotations into refinement types, and Haskell definitions into logic.
//!
//! In go `hir`'s annotations and `types`' Core. Out come a [`Signature`] for each value, a
//! [`function()`] of the logic for each measure or reflected definition, and the [`problems`] of
//! annotations. Start at [`RefinementType`], and then follow [`signature`] into `elaborate`, and
//! [`function()`] into `lift`.
//!
//! Every query is about one item and free of spans. Those that take a `module` answer as that
//! module sees things, since any module may add annotations about what it imports.

mod annotations;
mod as_derived;
mod call;
mod constraints;
mod constructors;
mod data;
mod dictionaries;
mod directives;
mod effective_role;
mod elaborate;
mod failure;
mod fields;
mod finiteness;
mod fixed_point;
mod function;
mod hidden_field;
mod inhabitation;
mod invariant;
mod item_scheme;
mod lawful;
mod library_size;
mod lift;
mod locals;
mod lookup;
mod machine;
mod measure;
mod mentions;
mod namesake;
mod notation;
mod predicates;
mod qualifier;
mod refinement;
mod reflection;
mod relation;
mod rewrite;
mod roles;
mod scheme;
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

pub use annotations::{value_annotations, variances};
pub use as_derived::is_as_derived;
pub use call::call;
pub use constraints::{
    constraints_at, givens, has_class, has_family_over, is_context_dependent, revealed, stated,
};
pub use constructors::{Opened, equates_argument, open_constructor, shared_predicates};
pub use data::constructor_type;
pub use dictionaries::{Departure, Dictionary, dictionaries, has_laws, implicit_needs, wraps};
pub use directives::{Flags, flags, local_flags};
pub use effective_role::role;
pub use elaborate::built_in_names;
pub use finiteness::{has_few_values, has_finite_values, has_well_founded_values};
pub use fixed_point::least_fixed_point;
pub use function::{function, lifted_code, signature_axiom};
pub use hidden_field::{has_hidden_field, packs_instances};
pub use inhabitation::{
    buildable_constructors, has_value, may_be_stream, result_always_has_value, result_has_value,
    with_checked_invariants,
};
pub use invariant::{Invariant, invariants, invariants_at, written_invariant};
pub use lawful::{extends, is_lawful, is_library_monad, sequences_by_bind};
pub use library_size::library_size;
pub use lift::{Fidelity, lift_expression};
pub use locals::{LocalFunction, binding_groups, is_reflected_local, local_function};
pub use lookup::{constructor_of, item_of, type_of, type_of_sort};
pub use machine::{
    computed_number, fits_int, float_format, has_machine_numbers, holds_float,
    holds_machine_number, is_machine_int, machine_range, rounded_literal, wrappers_of_int,
};
pub use measure::{Statements, measure_parts, measure_statements};
pub use mentions::may_count_values;
pub use notation::{Notation, wraps_around};
pub use predicates::predicate_parameters;
pub use qualifier::qualifiers;
pub use refinement::{
    Bound, Conjunct, PredicateArgument, PredicateParameter, RefinementType, Shape,
};
pub use reflection::{has_concrete_context, is_lifted, is_reflected_on_demand, reflects};
pub use relation::{Premise, Relation, is_related, relation};
pub use rewrite::{global_rewrites, rewrite_rules};
pub use roles::Role;
pub use scheme::arity;
pub use selector::selector_type;
pub use signatures::{Metric, Signature, Status, local_signature, signature};
pub use size::{measure_of, size_of};
pub use sorts::{constructors_of, sort_of, sort_variable};
pub use symbols::{LogicItem, local_variable, measure_symbol, value_symbol};
pub use theory::{broken_functions, theory};
pub use type_level::literal_type_values;
pub use validate::problems;
pub use values::{at_types, construct, literal_term, select, test, uninterpreted};
pub use variance::{
    Variance, applies_parameter, class_variances, compared_at, is_immutable_array, is_rigid,
    is_unmappable, variance_in, variances_of,
};
pub use well_formed::{has_ill_formed_values, has_invariants, has_own_invariant, is_value_of};
pub use witness::{range_of, satisfiable};
