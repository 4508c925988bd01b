//! Why an annotation or a definition has no meaning in the logic.

use hir::{Code, Location, Problem, ProblemKind};

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Own(Box<Problem>),
    /// It rests on something broken, which has a problem of its own.
    Inherited,
}

impl Failure {
    pub(crate) fn error(location: Location, code: Code, message: impl Into<String>) -> Failure {
        Problem::new(location, ProblemKind::Spec, code, message).into()
    }

    pub(crate) fn malformed(location: Location, message: impl Into<String>) -> Failure {
        Failure::error(location, Code::MalformedAnnotation, message)
    }

    pub(crate) fn unsupported(location: Location, message: impl Into<String>) -> Failure {
        Problem::unsupported(location, message).into()
    }

    pub(crate) fn into_problem(self) -> Option<Problem> {
        match self {
            Failure::Own(problem) => Some(*problem),
            Failure::Inherited => None,
        }
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Failure {
        Failure::Own(Box::new(problem))
    }
}

/// The result of another item's query, whose failure is that item's to report.
pub(crate) fn inherit<T>(result: &Result<T>) -> Result<&T> {
    result.as_ref().map_err(|_| Failure::Inherited)
}

/// `1 field`, `2 fields`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
