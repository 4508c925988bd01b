//! Matches: clauses and guards that fall through, and totality.

use hir::Location;
use logic::{Sort, Term};
use spec::{RefinementType, Shape};
use types::{Alternative, Clause, Guard, Match, MatchOrigin};

use super::{Generator, Value};
use crate::Reason;
use crate::obligation::Blame;

impl Generator<'_> {
    /// To be called in a scope of its own, as it assumes that each clause in turn has failed.
    pub(super) fn check_match(
        &mut self,
        matching: &Match,
        location: Location,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let scrutinees: Vec<Value> =
            matching.scrutinees.iter().map(|own| self.synthesize(*own)).collect();
        let expand = |this: &mut Self| {
            for (position, value) in scrutinees.iter().enumerate() {
                let patterns =
                    matching.clauses.iter().filter_map(|clause| clause.patterns.get(position));
                this.expand_cases(value, &patterns.copied().collect::<Vec<_>>());
            }
        };
        for (position, clause) in matching.clauses.iter().enumerate() {
            if !self.check_clause(clause, &scrutinees, expected, blame) {
                return;
            }
            if position == 0 {
                expand(self);
            }
        }
        if matching.clauses.is_empty() {
            expand(self);
            if scrutinees.iter().any(|value| self.is_empty_type(&value.ty)) {
                return;
            }
        }
        if self.checks_totality() && matching.origin != MatchOrigin::If {
            let (reason, location) = match (matching.origin, blame.reason_for(None)) {
                (MatchOrigin::Equations, Reason::Result(name)) => {
                    (Reason::Exhaustive(Some(name.clone())), location)
                }
                (MatchOrigin::Lambda | MatchOrigin::Statement, _) => {
                    (Reason::Irrefutable, location)
                }
                _ => (Reason::Exhaustive(None), location),
            };
            self.require(Term::bool(false), reason, location);
        }
    }

    /// The library's types without constructors are primitive, but for `Void`.
    fn is_empty_type(&self, ty: &RefinementType) -> bool {
        matches!(ty.shape(), Shape::Data { constructor, .. }
            if types::data_info(self.db, *constructor).constructors.is_empty()
                && (!constructor.file(self.db).is_built_in(self.db) || hir::KnownType::Void.is(self.db, *constructor)))
    }

    /// Checks the clause, assumes that it failed, and tells whether it can.
    fn check_clause(
        &mut self,
        clause: &Clause,
        scrutinees: &[Value],
        expected: &RefinementType,
        blame: &Blame,
    ) -> bool {
        let outer = self.frame.clone();
        let (mut patterns, ()) = self.capture(|this| {
            for (pattern, value) in clause.patterns.iter().zip(scrutinees) {
                this.match_pattern(*pattern, value);
            }
        });
        let matches = patterns.passes();
        let (rest, guards_can_fail) = self.capture(|this| {
            this.with_definitions(|this| {
                clause.bindings.iter().for_each(|group| this.bind_group(group));
                clause.alternatives.iter().all(|own| this.check_alternative(own, expected, blame))
            })
        });
        self.frame = outer;
        let is_local = patterns.declares_part_of(&matches);
        patterns.append(rest);
        if guards_can_fail || is_local {
            self.builder.add_attempt(patterns);
        } else {
            self.builder.add_scope(patterns);
        }
        if !guards_can_fail {
            self.builder.assume(matches.negated());
        }
        guards_can_fail || !matches.is_true()
    }

    /// Checks the alternative, assumes that it failed, and tells whether it can.
    fn check_alternative(
        &mut self,
        alternative: &Alternative,
        expected: &RefinementType,
        blame: &Blame,
    ) -> bool {
        let (steps, ()) = self.capture(|this| {
            this.with_definitions(|this| {
                alternative.guards.iter().for_each(|guard| this.match_guard(guard));
                this.check(alternative.body, expected, blame);
            });
        });
        let passes = steps.passes();
        if passes.is_true() {
            self.builder.add_scope(steps);
            return false;
        }
        self.builder.add_attempt(steps);
        self.builder.assume(passes.negated());
        true
    }

    fn match_guard(&mut self, guard: &Guard) {
        match guard {
            Guard::Boolean(condition) => {
                let condition = self.synthesize(*condition);
                self.builder.test(condition.term.coerce(&Sort::bool()));
            }
            Guard::Pattern(pattern, value) => {
                let value = self.synthesize(*value);
                self.match_pattern(*pattern, &value);
            }
            Guard::Let(group) => self.bind_group(group),
        }
    }
}
