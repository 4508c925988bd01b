//! Applies a candidate in the scratch database, and checks what it can affect.

use std::sync::Arc;
use std::time::Duration;

use hir::{Code, Db, Name, Problem, SourceFile, TextRange, ValueId};
use horn::Outcome;
use logic::{Block, ObligationId, Statement, System};
use refine::{Reason, Unit};

use super::allowance::Allowance;
use super::candidate::{Candidate, Reach, Remedy};
use crate::check::vacuity;
use crate::checker::Purpose;
use crate::{Analysis, Checker, Diagnostic, FileReport, Status};

pub(super) struct Attempt<'a> {
    pub(super) checker: &'a Checker,
    pub(super) analysis: &'a Analysis,
    pub(super) module: SourceFile,
    pub(super) report: &'a FileReport,
    pub(super) error: &'a Diagnostic,
    pub(super) allowance: &'a Allowance,
}

/// What is to be checked of an edited module, free of the scratch database's ids.
#[derive(Clone, Default)]
struct Work {
    problems: Vec<Mark>,
    unchecked: Vec<String>,
    /// Each system with a mark for each obligation, unless that is expected to fail.
    systems: Vec<(Arc<System>, Vec<Option<Mark>>)>,
    /// Each fails exactly if a precondition can be met.
    probes: Vec<Arc<System>>,
}

#[derive(Clone)]
struct Mark {
    code: Code,
    range: TextRange,
    /// The function whose precondition is to be met there.
    callee: Option<Name>,
}

impl Attempt<'_> {
    fn function_name(&self) -> &str {
        self.error.function.as_deref().unwrap_or_default()
    }

    pub(super) fn time_left(&self) -> Option<Duration> {
        self.allowance.left_for(self.function_name())
    }

    /// The outcome of each system. `None` if the time for this function is up.
    pub(super) fn solve(
        &self,
        systems: impl IntoIterator<Item = Arc<System>>,
    ) -> Option<Vec<Arc<Outcome>>> {
        let solve = |system| {
            let time = self.time_left()?;
            let outcomes =
                self.checker.solve_aside(&self.analysis.db, Purpose::Hint(time), [system]);
            let outcome = outcomes.and_then(|mut outcomes| outcomes.pop());
            // A cached outcome costs what it once did, so a second run suggests the same.
            let spent = outcome.as_ref().map_or(time, |outcome| outcome.time);
            self.allowance.spend(self.function_name(), spent);
            outcome
        };
        systems.into_iter().map(solve).collect()
    }

    /// The answer to a question about the function with the error, once the candidate is applied.
    pub(super) fn supposing<T: Send + 'static>(
        &self,
        candidate: &Candidate,
        question: impl Fn(&dyn Db, ValueId) -> Option<T> + Send + 'static,
    ) -> Option<T> {
        let (db, text) = (&self.analysis.db, candidate.apply(&self.report.document.text));
        let function = hir::enclosing_value(db, self.module, self.error.range.start())?;
        // No edit adds a value or moves one, and instances may have methods of one name.
        let position = hir::values(db, self.module).iter().position(|value| *value == function)?;
        self.analysis.scratch.ask(db, self.module, text.into(), move |db, module| {
            question(db, *hir::values(db, module).get(position)?)
        })?
    }

    /// Whether the candidate removes the error and adds none. `None` if the solver could not say.
    pub(super) fn succeeds(&self, candidate: &Candidate) -> Option<bool> {
        let text: Arc<str> = candidate.apply(&self.report.document.text).into();
        let ask = |is_thorough: bool| {
            let (function, reach) = (self.error.function.clone(), candidate.reach.clone());
            let question = move |db: &dyn Db, module| match is_thorough {
                false => Work::of_function(db, module, function.as_deref()),
                true => Work::of_rest(db, module, &reach),
            };
            self.analysis.scratch.ask(&self.analysis.db, self.module, text.clone(), question)
        };
        // Most candidates fail at the error's own goals, so those are solved first.
        let in_function = ask(false)?;
        let is_near = |mark: &Mark| {
            mark.code == self.error.code && candidate.origin(mark.range) == self.error.range
        };
        Some(
            self.passes(candidate, &in_function.only(is_near))?
                && self.passes(candidate, &in_function)?
                && (candidate.reach == Reach::Nothing || self.passes(candidate, &ask(true)?)?),
        )
    }

    fn passes(&self, candidate: &Candidate, work: &Work) -> Option<bool> {
        let is_old = |Mark { code, range, callee }: &Mark| {
            let mark = (*code, candidate.origin(*range));
            // A call with an old error may break the new precondition too, under the same mark.
            if candidate.remedy == Remedy::Precondition
                && callee.as_deref() == Some(self.function_name())
            {
                return false;
            }
            // A repair that leaves the function with an error may only have moved the bug.
            let may_stay = |old: &&Diagnostic| {
                candidate.remedy != Remedy::Repair || old.function != self.error.function
            };
            let mut staying = self.report.diagnostics.iter().filter(may_stay);
            mark != (self.error.code, self.error.range)
                && staying.any(|old| (old.code, old.range) == mark)
        };
        let was_unchecked = |name: &String| {
            let mut functions = self.report.functions.iter();
            // Nothing shows that an unchecked caller meets a new precondition.
            candidate.remedy != Remedy::Precondition
                && self.error.function.as_ref() != Some(name)
                && functions
                    .any(|function| function.name == *name && function.status == Status::Unchecked)
        };
        if !work.problems.iter().all(is_old) || !work.unchecked.iter().all(was_unchecked) {
            return Some(false);
        }
        let systems = work.systems.iter().map(|(system, _)| system).chain(&work.probes);
        let outcomes = self.solve(systems.cloned())?;
        let (outcomes, probed) = outcomes.split_at(work.systems.len());
        let mut failures = outcomes.iter().zip(&work.systems).flat_map(|(outcome, (_, marks))| {
            outcome
                .failures
                .iter()
                .filter_map(|failure| marks[failure.obligation.0 as usize].as_ref())
        });
        let is_vacuous = probed.iter().any(|outcome| outcome.failures.is_empty());
        Some(!is_vacuous && failures.all(is_old))
    }
}

impl Work {
    fn of_function(db: &dyn Db, module: SourceFile, function: Option<&str>) -> Work {
        let mut work = Work::default();
        work.add_units(db, module, |value| Some(value.name(db).as_str()) == function);
        work
    }

    fn of_rest(db: &dyn Db, module: SourceFile, reach: &Reach) -> Work {
        let mut work = Work::default();
        let is_changed = |value: &ValueId| {
            value.file(db) == module
                && matches!(reach, Reach::UsersOf(name) if value.name(db) == name)
        };
        work.add_problems(db, hir::problems(db, module));
        work.add_problems(db, spec::problems(db, module));
        work.add_units(db, module, |value| {
            *reach == Reach::Module
                || is_changed(&value)
                || refine::references(db, value).iter().any(is_changed)
        });
        let changed = hir::values(db, module).iter().copied().filter(is_changed);
        let required =
            changed.map(|value| vacuity::precondition(&spec::signature(db, module, value).ty));
        work.probes
            .extend(required.filter_map(|claim| vacuity::contradiction_probe(db, module, claim)));
        work
    }

    /// The same work, less the other goals.
    fn only(&self, is_kept: impl Fn(&Mark) -> bool) -> Work {
        let narrow = |(system, marks): &(Arc<System>, Vec<Option<Mark>>)| {
            let is_kept = |id: ObligationId| marks[id.0 as usize].as_ref().is_some_and(&is_kept);
            let constraints = with_goals(&system.constraints, &is_kept);
            (Arc::new(System { constraints, ..System::clone(system) }), marks.clone())
        };
        Work { systems: self.systems.iter().map(narrow).collect(), ..self.clone() }
    }

    fn add_problems(&mut self, db: &dyn Db, problems: &[Problem]) {
        let mark = |problem: &Problem| Mark {
            code: problem.code,
            range: problem.location.range(db).range,
            callee: None,
        };
        self.problems.extend(problems.iter().map(mark));
    }

    fn add_units(&mut self, db: &dyn Db, module: SourceFile, wanted: impl Fn(ValueId) -> bool) {
        let is_wanted = |unit: &&Unit| unit.members(db).iter().copied().any(&wanted);
        for &unit in refine::units(db, module).iter().filter(is_wanted) {
            let constraints = refine::unit_constraints(db, unit);
            self.add_problems(db, &constraints.problems);
            let functions = constraints.functions.iter();
            let unchecked =
                functions.filter(|function| function.status == refine::Status::Unchecked);
            self.unchecked.extend(unchecked.map(|function| function.value.name(db).to_string()));
            let marks = constraints.obligations.iter().map(|obligation| {
                let is_expected = spec::flags(db, obligation.function).fail;
                let callee = match &obligation.reason {
                    _ if obligation.subject.is_input => obligation.handed_function(db),
                    Reason::Argument(callee) => callee.clone(),
                    _ => None,
                };
                let range = obligation.location.range(db).range;
                (!is_expected).then(|| Mark { code: obligation.code(), range, callee })
            });
            self.systems.push((constraints.system.clone(), marks.collect()));
        }
    }
}

fn with_goals(block: &Block, is_kept: &dyn Fn(ObligationId) -> bool) -> Block {
    let kept = block.iter().filter_map(|statement| match statement {
        Statement::Require(_, id) if !is_kept(*id) => None,
        Statement::Scope(inner) => Some(Statement::Scope(with_goals(inner, is_kept))),
        _ => Some(statement.clone()),
    });
    kept.collect()
}
