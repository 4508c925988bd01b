//! Words the constraints that do not hold.

use hir::{Code, KnownClass, Location, Problem, ProblemKind};

use super::unify::Conflict;
use super::{Solver, Wanted};
use crate::ty::{Contents, Predicate, Type};

impl Solver<'_> {
    pub(crate) fn report(&mut self, location: Location, code: Code, message: String) {
        // One mistake often breaks several constraints of the same expression.
        if self.failures.last().is_none_or(|last| last.location != location) {
            self.failures.push(Problem::new(location, ProblemKind::Type, code, message));
        }
    }

    /// `ty` as the user would write it, with what is known of it so far.
    pub(crate) fn show(&mut self, ty: &Type) -> String {
        self.resolve(ty).display(self.db).to_string()
    }

    pub(super) fn report_conflict(
        &mut self,
        conflict: &Conflict,
        actual: &Type,
        expected: &Type,
        location: Location,
    ) {
        let (actual, expected) = (self.show(actual), self.show(expected));
        let reason = match conflict {
            Conflict::Different if actual == expected => {
                "; these are different types that happen to be spelled alike".to_owned()
            }
            Conflict::Different => String::new(),
            Conflict::Infinite => "; that would make a type contain itself".to_owned(),
            Conflict::Escape(variable) => {
                format!("; the type variable `{}` would escape its scope", variable.name())
            }
            Conflict::Impredicative => "; a polymorphic type needs a signature here".to_owned(),
        };
        let message = format!("this has type `{actual}`, but `{expected}` is expected{reason}");
        self.report(location, Code::TypeMismatch, message);
    }

    pub(super) fn report_unsolved(&mut self, wanted: &Wanted) {
        let predicate = self.resolve_predicate(&wanted.predicate);
        if let Predicate::Equal(left, right) = &predicate {
            return self.report_conflict(&Conflict::Different, left, right, wanted.location);
        }
        let shown = predicate.display(self.db);
        if let Predicate::Class(class, arguments) = &predicate
            && crate::remote::instances(self.db, self.module, *class, arguments).1
        {
            let message = format!(
                "this needs an instance `{shown}`, which may be in a module that could not be read"
            );
            return self.failures.push(Problem::unsupported(wanted.location, message));
        }
        let all_variables = predicate.types().all(|ty| ty.as_variable().is_some());
        let is_open = predicate.types().any(|ty| ty.contains(Contents::META));
        let is_splice = matches!(&predicate, Predicate::Class(class, _) if KnownClass::Generated.is(self.db, *class));
        let (code, message) = match (all_variables, is_open) {
            _ if is_splice => (
                Code::AmbiguousType,
                "nothing says which type it has; add a type annotation".to_owned(),
            ),
            (true, true) => (
                Code::AmbiguousType,
                format!(
                    "this needs `{shown}`, but nothing says at which type; add a type annotation"
                ),
            ),
            (true, false) => (
                Code::MissingInstance,
                format!("this needs `{shown}`; add that to the context of the type signature"),
            ),
            (false, _) => (
                Code::MissingInstance,
                format!("this needs an instance `{shown}`, and there is none"),
            ),
        };
        if self.failures.iter().all(|failure| failure.message != message) {
            self.report(wanted.location, code, message);
        }
    }
}
