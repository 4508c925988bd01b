//! Matches: clauses and guards that fall through, and totality.

use hir::{ConstructorId, Location};
use logic::{Sort, Term};
use spec::{RefinementType, Shape, Status};
use types::{Alternative, Clause, Guard, Match, MatchOrigin, PatternKind, Type, TypeKind};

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
        for (position, clause) in matching.clauses.iter().enumerate() {
            if !self.check_clause(clause, &scrutinees, expected, blame) {
                return;
            }
            if position == 0 {
                self.expand_cases(matching, &scrutinees);
            }
        }
        if matching.clauses.is_empty() {
            self.expand_cases(matching, &scrutinees);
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

    /// Tells later clauses what the scrutinees' types say of constructors that no pattern names.
    fn expand_cases(&mut self, matching: &Match, scrutinees: &[Value]) {
        let (db, body) = (self.db, self.frame.body);
        for (position, value) in scrutinees.iter().enumerate() {
            let Shape::Data { constructor: data, .. } = value.ty.shape() else { continue };
            let patterns =
                matching.clauses.iter().filter_map(|clause| clause.patterns.get(position));
            let is_examined = patterns.clone().any(|own| {
                !matches!(body[*own].kind, PatternKind::Wildcard | PatternKind::Bind(_, None))
            });
            if !is_examined && !matching.clauses.is_empty() {
                continue;
            }
            let is_named = |constructor: ConstructorId| {
                scrutinees.len() == 1
                    && patterns.clone().any(|own| {
                        matches!(&body[*own].kind, PatternKind::Constructor(own) if own.constructor == constructor)
                    })
            };
            let constructors = &types::data_info(db, *data).constructors;
            if constructors.is_empty()
                && matching.clauses.is_empty()
                && !data.file(db).is_library(db)
            {
                self.builder.assume(Term::bool(false));
            }
            for &constructor in constructors.iter().filter(|own| !is_named(**own)) {
                self.expand_case(value, constructor);
            }
        }
    }

    fn expand_case(&mut self, value: &Value, constructor: ConstructorId) {
        let info = types::constructor_info(self.db, constructor);
        let is_built = spec::test(self.db, constructor, &value.term);
        if info.refines_result() && are_apart(&info.result, &value.ty.erase()) {
            self.builder.assume(is_built.negated());
        } else if spec::constructor_type(self.db, self.module, constructor).status
            == Status::Checked
            && info.existentials().is_empty()
        {
            let (steps, _) = self.capture(|this| {
                this.builder.test(is_built);
                this.unfold(value, constructor, &[], &[])
            });
            self.builder.add_attempt(steps);
        }
    }
}

/// Whether no choice of type variables makes the two types equal.
fn are_apart(left: &Type, right: &Type) -> bool {
    match (left.kind(), right.kind()) {
        (TypeKind::Data(own, arguments), TypeKind::Data(other, others)) => {
            own != other || arguments.iter().zip(others).any(|(left, right)| are_apart(left, right))
        }
        (TypeKind::Literal(own), TypeKind::Literal(other)) => own != other,
        (TypeKind::Apply(head, argument), TypeKind::Apply(other_head, other)) => {
            are_apart(head, other_head) || are_apart(argument, other)
        }
        (TypeKind::Function(..), TypeKind::Data(..))
        | (TypeKind::Data(..), TypeKind::Function(..)) => true,
        (TypeKind::Literal(_), TypeKind::Apply(head, _))
        | (TypeKind::Apply(head, _), TypeKind::Literal(_)) => {
            matches!(head.kind(), TypeKind::Literal(_))
        }
        _ => false,
    }
}
