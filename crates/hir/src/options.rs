//! Liquid Haskell's options, from project settings and `LIQUID` pragmas.

/// The options that mean something to the checker. `Default` is Liquid Haskell's default.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub termination: bool,
    pub structural_termination: bool,
    pub totality: bool,
    /// `--total-Haskell`: termination and totality are checked whatever the other options say.
    pub total_haskell: bool,
    pub positivity: bool,
    pub trust_sizes: bool,
    pub class_check: bool,
    pub ple: bool,
    pub ple_local: bool,
    pub ple_with_undecided_guards: bool,
    pub fuel: Option<u32>,
    pub rewrite_termination_check: bool,
    pub reflection: bool,
    /// `--exact-data-cons` or `--adt`; `--reflection` implies it.
    pub exact_data_constructors: bool,
    pub no_adt: bool,
    /// `--reflection` implies it.
    pub higher_order: bool,
    pub higher_order_qualifiers: bool,
    pub extensionality: bool,
    pub eta_beta: bool,
    pub dependent_case: bool,
    pub measure_fields: bool,
    pub prune_unsorted: bool,
    pub allow_unsafe_constructors: bool,
    /// Multiplication and division are uninterpreted.
    pub linear: bool,
    pub typeclass: bool,
    /// `--bscope`: binders in the arguments of abstract refinements have the outer ones in scope.
    pub bound_scope: bool,
    /// The most parameters that a qualifier taken from a specification may have.
    pub max_parameters: Option<u32>,
    pub max_case_expand: Option<u32>,
    /// `--compile-spec`: the module only lends its specifications, and its code is trusted.
    pub compile_spec: bool,
    /// `--check-var`: if any are given, only these functions are checked.
    pub checked_functions: Vec<String>,
    pub expect_any_error: bool,
    pub expect_errors_containing: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            termination: true,
            structural_termination: true,
            totality: true,
            total_haskell: false,
            positivity: true,
            trust_sizes: false,
            class_check: true,
            ple: false,
            ple_local: false,
            ple_with_undecided_guards: false,
            fuel: None,
            rewrite_termination_check: false,
            reflection: false,
            exact_data_constructors: false,
            no_adt: false,
            higher_order: false,
            higher_order_qualifiers: false,
            extensionality: false,
            eta_beta: false,
            dependent_case: false,
            measure_fields: true,
            prune_unsorted: false,
            allow_unsafe_constructors: false,
            linear: false,
            typeclass: false,
            bound_scope: false,
            max_parameters: None,
            max_case_expand: None,
            compile_spec: false,
            checked_functions: Vec::new(),
            expect_any_error: false,
            expect_errors_containing: Vec::new(),
        }
    }
}
