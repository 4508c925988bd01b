//! Matches: clauses and guards that fall through, and totality.

use hir::{Db, Location};
use logic::{Operator, Sort, Term};
use spec::{RefinementType, Shape};
use types::{Alternative, Clause, Guard, Match, MatchOrigin, PatternKind};

use super::cases::{examined, exclude_pairs};
use crate::divergence::{forces, is_abstract};
use crate::generate::Generator;
use crate::generate::state::frame::Frame;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// T-Case, of which T-If is a special case, and totality. Call it in a scope of its own, as it
    /// assumes that each clause in turn has failed.
    pub(super) fn check_match(
        &mut self,
        matching: &Match,
        location: Location,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let mut scrutinees: Vec<Value> =
            matching.scrutinees.iter().map(|scrutinee| self.synthesize(*scrutinee)).collect();
        // The scrutinee that the first clause forces stays forced in the later clauses.
        if let Some(value) = first_forced(self.db, &self.frame, matching)
            .and_then(|position| scrutinees.get_mut(position))
        {
            *value = self.force(value);
        }
        let expand = |this: &mut Self| {
            exclude_pairs(this.db, &mut this.builder, &scrutinees);
            for (position, value) in scrutinees.iter().enumerate() {
                let patterns =
                    matching.clauses.iter().filter_map(|clause| clause.patterns.get(position));
                this.expand_cases(value, &patterns.copied().collect::<Vec<_>>());
            }
        };
        for (position, clause) in matching.clauses.iter().enumerate() {
            if !self.check_clause(clause, &matching.scrutinees, &scrutinees, expected, blame) {
                return;
            }
            if position == 0 {
                expand(self);
            }
        }
        if matching.clauses.is_empty() {
            expand(self);
            if scrutinees.iter().any(|value| is_empty_type(self.db, &value.ty)) {
                if is_abstract(self.db, self.frame.body, matching) {
                    self.force(&Value { returns: Term::bool(false), ..scrutinees[0].clone() });
                }
                return;
            }
        }
        if self.frame.checks_totality() && matching.origin != MatchOrigin::If {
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

    /// T-Alt: checks the clause under its patterns, and then assumes that they failed. Returns
    /// whether they can fail.
    fn check_clause(
        &mut self,
        clause: &Clause,
        written: &[types::ExprId],
        scrutinees: &[Value],
        expected: &RefinementType,
        blame: &Blame,
    ) -> bool {
        let body = self.frame.body;
        let check = |this: &mut Self| {
            for ((pattern, value), expr) in clause.patterns.iter().zip(scrutinees).zip(written) {
                let is_made_up = matches!(body[*expr].kind, types::ExprKind::Local(local) if body[local].name.is_none());
                this.match_value(*pattern, value, !is_made_up);
            }
            let matches = this.builder.current().passes();
            let is_local = this.builder.current().declares_part_of(&matches) || has_call(&matches);
            this.bind_groups(&clause.bindings.iter().collect::<Vec<_>>());
            let can_fail = |alternative| this.check_alternative(alternative, expected, blame);
            (matches, is_local, clause.alternatives.iter().all(can_fail))
        };
        let (patterns, (matches, is_local, guards_can_fail)) =
            self.capture(|this| this.with_definitions(check));
        if guards_can_fail || is_local {
            self.builder.add_attempt(patterns);
        } else {
            self.builder.add_scope(patterns);
        }
        if !guards_can_fail {
            self.builder.assume(matches.negated(), Warrant::Path);
        } else {
            // The guards may have compared a field, which bounds the other parts of an ordered value.
            for (pattern, value) in clause.patterns.iter().zip(scrutinees) {
                if examined(body, *pattern).is_some() {
                    self.learn_from_cases(value);
                }
            }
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
        self.demand_for_guards(&alternative.guards);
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
        self.builder.assume(passes.negated(), Warrant::Path);
        true
    }

    fn match_guard(&mut self, guard: &Guard) {
        match guard {
            Guard::Boolean(condition) => {
                let condition = self.synthesize(*condition);
                self.force(&condition);
                self.builder.test(condition.term.coerce(&Sort::bool()));
            }
            Guard::Pattern(pattern, value) => {
                let value = self.synthesize(*value);
                self.expand_cases(&value, &[*pattern]);
                self.match_pattern(*pattern, &value);
            }
            Guard::Let(group) => self.bind_group(group),
        }
    }
}

/// Whether the test looks at the result of a call, as that of a view pattern does. Later clauses need
/// what is known of that result to see why the test failed.
fn has_call(test: &Term) -> bool {
    let mut found = false;
    test.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((Operator::Call(_) | Operator::Invoke, _)));
        !found
    });
    found
}

fn first_forced(db: &dyn Db, frame: &Frame<'_>, matching: &Match) -> Option<usize> {
    let body = frame.body;
    let Some(clause) = matching.clauses.first() else { return Some(0) };
    let is_test = |pattern: &types::PatternId| {
        !matches!(body[*pattern].kind, PatternKind::Wildcard | PatternKind::Bind(_, None))
    };
    clause.patterns.iter().position(is_test).filter(|at| forces(db, body, clause.patterns[*at]))
}

/// The library's types without constructors are primitive, but for `Void`. A data family has
/// the constructors of its instances.
fn is_empty_type(db: &dyn Db, ty: &RefinementType) -> bool {
    matches!(ty.shape(), Shape::Data { constructor, .. }
        if matches!(&hir::type_declaration(db, *constructor).definition, hir::TypeDefinition::Data(data) if data.constructors.is_empty())
            && (!constructor.file(db).is_built_in(db) || hir::KnownType::Void.is(db, *constructor)))
}
