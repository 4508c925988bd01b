//! Why a goal has to hold, and whom to blame if it does not.

use std::rc::Rc;

use hir::{Code, Location, Name, ProblemKind, ValueId};
use logic::Term;

/// The index of the variable that stands for the value itself in a requirement.
pub(crate) const STAND_IN: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obligation {
    pub reason: Reason,
    /// The offending code.
    pub location: Location,
    /// The enclosing top-level binding.
    pub function: ValueId,
    /// The conjunct that has to hold, in the names of the code. See `UnitConstraints::describe`.
    pub requirement: Option<Term>,
    /// Where that conjunct is written.
    pub demanded_by: Option<Location>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// What the named function or variable promises.
    Result(Name),
    /// What the named function, if it has a name, requires of an argument.
    Argument(Option<Name>),
    /// A bound on the abstract refinements of the named function.
    Bound(Option<Name>),
    /// What `using` says of every value of a type.
    Invariant,
    /// What the class specifies for the named method.
    ClassMethod(Name),
    /// Some clause of a match applies. If it is a function's equations, its name.
    Exhaustive(Option<Name>),
    /// A pattern that is matched lazily does not fail.
    Irrefutable,
    /// A recursive call of the named function is on smaller arguments.
    Decreases(Name),
    /// The named binding has no argument that could get smaller.
    NothingDecreases(Name),
}

impl Obligation {
    pub fn kind(&self) -> ProblemKind {
        match self.code() {
            Code::Totality => ProblemKind::Totality,
            Code::Termination => ProblemKind::Termination,
            _ => ProblemKind::Refinement,
        }
    }

    pub fn code(&self) -> Code {
        match self.reason {
            Reason::Result(_) | Reason::ClassMethod(_) => Code::Postcondition,
            Reason::Argument(_) | Reason::Bound(_) | Reason::Invariant => Code::Precondition,
            Reason::Exhaustive(_) | Reason::Irrefutable => Code::Totality,
            Reason::Decreases(_) | Reason::NothingDecreases(_) => Code::Termination,
        }
    }

    /// The requirement's name for the value itself, if it uses one.
    pub fn value_name(&self) -> Option<Name> {
        let variables = self.requirement.as_ref()?.free_variables();
        let mut variables = variables.iter().filter_map(Term::as_variable);
        variables.find(|it| it.index == STAND_IN).map(|it| it.name.clone())
    }

    /// Whether the requirement is `{v | v}`.
    fn needs_truth(&self) -> bool {
        let variable = self.requirement.as_ref().and_then(Term::as_variable);
        variable.is_some_and(|variable| variable.index == STAND_IN)
    }

    /// What to say if it is not proved, given the text of the requirement.
    pub fn message(&self, requirement: &str) -> String {
        let callee = |name: &Option<Name>| match name {
            Some(name) => format!("`{name}`"),
            None => "the function".to_owned(),
        };
        match &self.reason {
            Reason::Result(name) if requirement.is_empty() => {
                format!("the result of `{name}` may not satisfy its specification")
            }
            Reason::Argument(name) if requirement.is_empty() => {
                format!("this argument may not meet what {} requires", callee(name))
            }
            Reason::Result(name) if requirement == "false" => {
                format!(
                    "`{name}` promises `false`, so this must be unreachable, but may be reached"
                )
            }
            Reason::Result(name) if self.needs_truth() => {
                format!("the result of `{name}` may not be `True`")
            }
            Reason::Argument(name) if self.needs_truth() => {
                format!("this argument may not be `True`, as {} requires", callee(name))
            }
            Reason::Result(name) => {
                format!("the result of `{name}` may not satisfy `{requirement}`")
            }
            Reason::Argument(name) if requirement == "false" => {
                format!("this call of {} must be unreachable, but may be reached", callee(name))
            }
            Reason::Argument(name) => {
                format!(
                    "this argument may not meet what {} requires: `{requirement}`",
                    callee(name)
                )
            }
            Reason::Bound(name) => {
                format!("this call may not meet a bound of {}: `{requirement}`", callee(name))
            }
            Reason::Invariant => format!("this value may break the invariant `{requirement}`"),
            Reason::ClassMethod(name) => {
                format!("this instance of `{name}` may not satisfy `{requirement}` from its class")
            }
            Reason::Exhaustive(Some(name)) => format!("`{name}` has no equation for some inputs"),
            Reason::Exhaustive(None) => "these alternatives may not cover every case".to_owned(),
            Reason::Irrefutable => "this pattern may not match".to_owned(),
            Reason::Decreases(name) if requirement.is_empty() || requirement == "false" => {
                format!("this call of `{name}` may not terminate, as its metric may not decrease")
            }
            Reason::Decreases(name) => {
                format!(
                    "this call of `{name}` may not terminate, as its metric may not decrease: `{requirement}`"
                )
            }
            Reason::NothingDecreases(name) => {
                format!("`{name}` may not terminate: no argument is known to get smaller here")
            }
        }
    }
}

/// What the obligations that arise at one place have in common.
#[derive(Clone)]
pub(crate) struct Blame {
    pub(crate) location: Location,
    reason: Reason,
    /// Set where a callee passes on what its context demands: the origins of the callee's own
    /// conjuncts, and the reason for all others.
    passed_on: Option<Rc<(Vec<Location>, Blame)>>,
}

impl Blame {
    pub(crate) fn new(location: Location, reason: Reason) -> Blame {
        Blame { location, reason, passed_on: None }
    }

    pub(crate) fn at(&self, location: Location) -> Blame {
        Blame { location, ..self.clone() }
    }

    pub(crate) fn passing_on(self, own: Vec<Location>, context: &Blame) -> Blame {
        Blame { passed_on: Some(Rc::new((own, context.clone()))), ..self }
    }

    pub(crate) fn reason_for(&self, origin: Option<Location>) -> &Reason {
        match (self.passed_on.as_deref(), origin) {
            (Some((own, context)), Some(written)) if !own.contains(&written) => {
                context.reason_for(origin)
            }
            _ => &self.reason,
        }
    }
}
