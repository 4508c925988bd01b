//! Nested Horn constraints, and the self-contained system that the solver is given.

use serde::{Deserialize, Serialize};

use crate::{Sort, Term, Theory, UnknownId, Variable};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct System {
    pub constraints: Block,
    pub theory: Theory,
    /// Written by the user. The solver mines more from the constraints themselves.
    pub qualifiers: Vec<Qualifier>,
    pub rewrites: Vec<Rewrite>,
    /// The sort variables that may be fractional. All others can be integers to the solver.
    pub real_sorts: Vec<Variable>,
    pub options: Options,
    /// The unknowns whose solutions are wanted, for showing.
    pub observed: Vec<UnknownId>,
}

/// What a statement declares or assumes is in scope for the rest of its block.
pub type Block = Vec<Statement>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Statement {
    /// For all values of this variable, which is declared nowhere else in the system.
    Declare(Variable, Sort),
    /// There is a predicate, over its parameters and the variables in scope here.
    Infer(Unknown),
    /// A hypothesis: a conjunction, of which any part may apply an unknown.
    Assume(Term),
    /// This application of an unknown must hold.
    Flow(Term),
    /// This term, which has no unknowns, must hold.
    Require(Term, ObligationId),
    Scope(Block),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Unknown {
    pub id: UnknownId,
    /// The last one is the value that the unknown refines.
    pub parameters: Vec<(Variable, Sort)>,
}

/// An index into the table of whoever built the system.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ObligationId(pub u32);

/// A template for inferred refinements. Its sort variables may be instantiated.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Qualifier {
    /// The first one stands for the refined value.
    pub parameters: Vec<(Variable, Sort)>,
    pub body: Term,
}

/// A proved equation that PLE may use in either direction, where its condition holds. Its term
/// and sort variables are universal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rewrite {
    pub condition: Term,
    pub left: Term,
    pub right: Term,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub ple: bool,
    /// How often PLE may unfold each function.
    pub fuel: Option<u32>,
    pub undecided_guards: bool,
    pub eta_beta: bool,
    pub extensionality: bool,
    pub dependent_case: bool,
    /// Whether one real stands for [NaN](crate::float).
    pub has_nan: bool,
    /// A product of two unknown numbers is uninterpreted.
    pub linear: bool,
    /// Without one, or if it is not installed, the default solver is used.
    pub solver: Option<SolverKind>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SolverKind {
    Z3,
    Cvc5,
}

impl SolverKind {
    /// That of its executable.
    pub fn name(self) -> &'static str {
        match self {
            SolverKind::Z3 => "z3",
            SolverKind::Cvc5 => "cvc5",
        }
    }
}

impl System {
    /// Whether there is anything to unfold for a goal that fails.
    pub fn evaluates(&self) -> bool {
        self.options.ple || !self.theory.equations.is_empty()
    }
}

impl Qualifier {
    /// The fact as a template about the variable `value`. Templates of one shape are equal.
    pub fn generalize(fact: &Term, value: &Term) -> Option<Qualifier> {
        let mut variables = fact.free_variables();
        let position = variables.iter().position(|variable| variable == value)?;
        variables[..=position].rotate_right(1);
        let (mut parameters, mut renaming) = (Vec::new(), crate::Substitution::default());
        for (index, variable) in (0..).zip(&variables) {
            let (parameter, sort) = (Variable::new("", index), variable.sort().clone());
            renaming.insert(
                variable.as_variable()?.clone(),
                Term::variable(parameter.clone(), sort.clone()),
            );
            parameters.push((parameter, sort));
        }
        Some(Qualifier { parameters, body: renaming.apply(fact) })
    }
}
