//! What has to be proved at a place or a hole, and what is known there.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use hir::{Code, Db, Definition, SourceFile, TextRange, TextSize, ValueId};
use logic::{ObligationId, System, Term};
use refine::{Obligation, Reason};

use crate::inspection::{Inspection, Sight, Solutions};
use crate::interruption::catch;
use crate::{Analysis, Checker, Diagnostic, Interruption};

/// How long a question about goals waits for the solver, each time that it asks.
const PATIENCE: Duration = Duration::from_secs(2);

/// The diagnostic of a hole lists only the nearest facts.
const MOST_FACTS_OF_HOLE: usize = 10;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProofState {
    pub function: String,
    /// Of the function's name.
    pub range: TextRange,
    pub goals: Vec<Goal>,
    pub known: Vec<String>,
    /// The local variables in scope, outermost first, each with its type.
    pub bindings: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub range: TextRange,
    pub text: String,
    /// False also while the solver is at work.
    pub is_proved: bool,
}

/// The goals that bear on a place, and the hypotheses there.
pub(crate) struct Focus<'db> {
    inspection: Inspection<'db>,
    goals: Vec<Placed<'db>>,
    facts: Vec<Term>,
}

struct Placed<'db> {
    id: ObligationId,
    obligation: &'db Obligation,
    term: &'db Term,
    range: TextRange,
}

impl Analysis {
    /// `None` outside the code, signature and annotations of a function.
    pub fn proof_state(
        &self,
        checker: &Checker,
        path: &Path,
        offset: TextSize,
    ) -> Result<Option<ProofState>, Interruption> {
        catch(|| {
            let (db, module): (&dyn Db, _) = (&self.db, self.module(path));
            let owner = hir::enclosing_value(db, module, offset)?;
            let focus = Focus::at(db, owner, offset)?;
            let inspection = focus.inspection;
            let names = hir::names_in_scope(db, module, offset).into_iter().rev();
            let locals = names.filter_map(|(name, definition)| match definition {
                Definition::Local(owner, local) => {
                    Some((name.to_string(), inspection.local_type(owner, local)?))
                }
                _ => None,
            });
            let locals: Vec<_> = locals.collect();
            let outcome = checker.ask(db, inspection.system(), PATIENCE);
            let patience = if outcome.is_some() { PATIENCE } else { Duration::ZERO };
            let types = locals.iter().map(|(_, ty)| ty);
            let solutions = inspection.solve(checker, types, &focus.facts, patience);
            let goal = |goal: &Placed<'_>| Goal {
                range: goal.range,
                text: goal.text(db, &solutions),
                is_proved: outcome.as_ref().is_some_and(|outcome| {
                    outcome.failures.iter().all(|failure| failure.obligation != goal.id)
                }),
            };
            let mut goals: Vec<Goal> = focus.goals.iter().map(goal).collect();
            // A polymorphic function has its goals once for each type that it is used at.
            goals.sort_by_key(|goal| {
                (goal.range.start(), goal.range.end(), goal.text.clone(), goal.is_proved)
            });
            goals.dedup_by(|next, kept| next.range == kept.range && next.text == kept.text);
            let sight = Sight::at(db, inspection.constraints, owner, offset);
            let show = |(name, ty): &(String, _)| {
                (name.clone(), solutions.ty_in(&sight, ty).display(solutions.notation))
            };
            Some(ProofState {
                function: owner.name(db).to_string(),
                range: hir::Item::Body(owner).name().range(db).range,
                goals,
                known: solutions.facts(&focus.facts),
                bindings: locals.iter().map(show).collect(),
            })
        })
    }

    /// The name of the function at `offset`, and the constraints that the solver is given for it.
    pub fn system_at(
        &self,
        path: &Path,
        offset: TextSize,
    ) -> Result<Option<(String, Arc<System>)>, Interruption> {
        catch(|| {
            let db = &self.db;
            let owner = hir::enclosing_value(db, self.module(path), offset)?;
            let constraints = refine::unit_constraints(db, refine::unit_of(db, owner)?);
            Some((owner.name(db).to_string(), constraints.system.clone()))
        })
    }
}

impl<'db> Focus<'db> {
    pub(crate) fn at(db: &'db dyn Db, owner: ValueId, offset: TextSize) -> Option<Focus<'db>> {
        let inspection = Inspection::of(db, owner)?;
        let order = inspection.goals();
        let placed = |goals: &[(ObligationId, &'db Term)]| -> Vec<_> {
            let place = |&(id, term): &(ObligationId, &'db Term)| {
                let obligation =
                    inspection.obligation(id).filter(|obligation| obligation.function == owner)?;
                let hir::FileRange { file, range } = obligation.location.range(db);
                (file == owner.file(db)).then_some(Placed { id, obligation, term, range })
            };
            goals.iter().filter_map(place).collect()
        };
        let observed =
            inspection.observation_at(owner, TextRange::empty(offset)).map(|found| found.1);
        let mut facts =
            observed.map(|observation| inspection.facts_at(observation.mark)).unwrap_or_default();
        let goals = match observed.filter(|observation| is_hole(db, observation.location)) {
            // A hole's goals are those of the next place that is checked with its value in scope.
            Some(hole) => {
                let after =
                    order.iter().position(|goal| goal.0 == hole.mark).unwrap_or(order.len());
                let mut goals = placed(&order[after..]);
                let first = goals.first().map(|goal| goal.range);
                goals.retain(|goal| {
                    Some(goal.range) == first
                        && !goal.is_coverage()
                        && inspection.facts_at(goal.id).starts_with(&facts)
                });
                goals
            }
            None => nearest(placed(&order), owner.file(db).text(db), offset),
        };
        // The goal's own hypotheses also say what its `v` is.
        let innermost =
            goals.iter().filter(|goal| !goal.is_coverage()).min_by_key(|goal| goal.range.len());
        if let Some(goal) = innermost.filter(|_| observed.is_some()) {
            let mut further = inspection.facts_at(goal.id);
            if goal.is_about_argument() && goal.obligation.requirement.as_ref() != Some(goal.term) {
                further.pop();
            }
            if further.starts_with(&facts) {
                facts = further;
            }
        }
        Some(Focus { inspection, goals, facts })
    }

    /// The goals and the known facts, as text.
    pub(crate) fn texts(&self, db: &dyn Db, solutions: &Solutions<'_>) -> [Vec<String>; 2] {
        let mut goals: Vec<_> = self.goals.iter().map(|goal| goal.text(db, solutions)).collect();
        goals.dedup();
        [goals, solutions.facts(&self.facts)]
    }

    pub(crate) fn solve(&self, checker: &Checker, patience: Duration) -> Solutions<'db> {
        self.inspection.solve(checker, [], &self.facts, patience)
    }
}

/// The goals around the offset, or else those on its line, or else all.
fn nearest<'db>(mut goals: Vec<Placed<'db>>, text: &str, offset: TextSize) -> Vec<Placed<'db>> {
    let is_around = |range: TextRange| range.contains_inclusive(offset);
    let is_on_line = |range: TextRange| {
        !text[TextRange::new(range.start().min(offset), range.start().max(offset))].contains('\n')
    };
    let tests: [&dyn Fn(TextRange) -> bool; 2] = [&is_around, &is_on_line];
    let holds = |test: &&dyn Fn(TextRange) -> bool| {
        goals.iter().any(|goal| !goal.is_coverage() && test(goal.range))
    };
    if let Some(test) = tests.into_iter().find(holds) {
        goals.retain(|goal| test(goal.range));
    }
    goals
}

pub(crate) fn is_hole(db: &dyn Db, location: hir::Location) -> bool {
    let (hir::Item::Body(owner), hir::Node::Expression(id)) = (location.item, location.node) else {
        return false;
    };
    hir::body(db, owner).is_some_and(|body| body[id] == hir::Expression::Hole)
}

impl Placed<'_> {
    /// Such a goal is about a whole match, not about any place in it.
    fn is_coverage(&self) -> bool {
        matches!(self.obligation.reason, Reason::Exhaustive(_))
    }

    /// Such a goal is shown with the argument in it, as the callee's name for that is not in sight.
    fn is_about_argument(&self) -> bool {
        matches!(self.obligation.reason, Reason::Argument(_))
    }

    fn text(&self, db: &dyn Db, solutions: &Solutions<'_>) -> String {
        let Obligation { reason, requirement, demanded_by, .. } = self.obligation;
        let mut terms =
            self.is_about_argument().then_some(self.term).into_iter().chain(requirement);
        let written = || {
            let place = demanded_by.as_ref()?.range(db);
            Some(place.file.text(db)[place.range].split_whitespace().collect::<Vec<_>>().join(" "))
        };
        let text = terms.find_map(|term| solutions.readable(term));
        let text = text.map(|term| solutions.notation.term(&term));
        let fallback = match reason {
            Reason::Exhaustive(_) => "the cases cover every input",
            Reason::Irrefutable => "the pattern matches",
            Reason::Overflow(_) => "the result fits",
            _ if self.obligation.code() == Code::Termination => "the recursion terminates",
            _ if self.term.is_false() => "this is never reached",
            _ => "the specification is met",
        };
        text.or_else(written).filter(|text| text != "false").unwrap_or_else(|| fallback.to_owned())
    }
}

/// The diagnostic of a hole, with its goal and the known facts. It asks no solver, so inferred
/// facts are left out.
pub(crate) fn describe_hole(
    db: &dyn Db,
    module: SourceFile,
    hole: &Diagnostic,
) -> Option<Diagnostic> {
    let mut hole = hole.clone();
    let offset = hole.range.start();
    let focus = Focus::at(db, hir::enclosing_value(db, module, offset)?, offset)?;
    let [goals, mut known] = focus.texts(db, &focus.inspection.with_solutions(Vec::new()));
    if !goals.is_empty() {
        hole.goal = Some(goals.join(" && "));
    }
    hole.known = known.split_off(known.len().saturating_sub(MOST_FACTS_OF_HOLE));
    Some(hole)
}
