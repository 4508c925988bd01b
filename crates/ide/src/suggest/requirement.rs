//! What a new precondition has to pass besides removing its error: some input meets it, and so do
//! the callers in other modules.

use std::path::PathBuf;
use std::sync::Arc;

use eval::{Aim, Budget, Experiment, Machine, Verdict};
use hir::{Db, SourceFile, ValueId};
use logic::{ObligationId, System};

use super::attempt::Attempt;
use super::candidate::Candidate;

/// One input is enough, but it may take many draws to find it.
const BUDGET: Budget = Budget { inputs: 20, steps: 200_000 };

/// A unit's system, and the obligations in it that the function's signature makes.
type Calls = (Arc<System>, Vec<ObligationId>);

pub(super) fn is_acceptable(
    attempt: &Attempt<'_>,
    function: ValueId,
    candidate: &Candidate,
) -> bool {
    !has_skipped_caller(&attempt.analysis.db, attempt.module, function)
        && attempt.supposing(candidate, |db, function| Some(has_input(db, function))) == Some(true)
        && other_modules_meet(attempt, function, candidate).unwrap_or(false)
}

/// Whether the module has a caller whose calls raise no error, as it is marked `ignore` or `fail`.
fn has_skipped_caller(db: &dyn Db, module: SourceFile, function: ValueId) -> bool {
    hir::values(db, module).iter().any(|&caller| {
        let flags = spec::flags(db, caller);
        (flags.ignore || flags.fail || refine::has_unused_body(db, caller))
            && refine::references(db, caller).contains(&function)
    })
}

/// The solver may find a precondition satisfiable that no value meets, as it knows little of a
/// measure. Anything can be proved under such a one.
fn has_input(db: &dyn Db, function: ValueId) -> bool {
    let module = function.file(db);
    let ty = &spec::signature(db, module, function).ty;
    let experiment = Experiment { function, ty, aim: &Aim::Promise, model: Default::default() };
    Machine::new(db, module).is_some_and(|mut machine| {
        !matches!(machine.refute(&experiment, BUDGET), Verdict::Untestable(_))
    })
}

fn other_modules_meet(
    attempt: &Attempt<'_>,
    function: ValueId,
    candidate: &Candidate,
) -> Option<bool> {
    let (db, scratch) = (&attempt.analysis.db, &attempt.analysis.scratch);
    if !hir::is_exported(db, function) {
        return Some(true);
    }
    let home = function.file(db);
    let neighbours = scratch.neighbours(home.path(db));
    neighbours.iter().for_each(|path| _ = db.file(path));
    let may_call = |file: &SourceFile| {
        *file != home
            && file.is_source(db)
            && file.text(db).contains(function.name(db).as_str())
            && hir::visible_modules(db, *file).contains(&home)
    };
    let importers = db.files().into_iter().filter(may_call);
    let importers: Vec<PathBuf> = importers.map(|file| file.path(db).to_owned()).collect();
    if importers.is_empty() {
        return Some(true);
    }
    scratch.follow(db);
    let calls = attempt.supposing(candidate, move |db, function| {
        let calls = importers.iter().map(|path| calls_in(db, db.file(path), function));
        Some(calls.collect::<Option<Vec<_>>>()?.concat())
    })?;
    let systems = calls.iter().map(|(system, _)| system.clone());
    let outcomes = attempt.solve(systems)?;
    Some(outcomes.iter().zip(&calls).all(|(outcome, (_, demands))| {
        outcome.failures.iter().all(|failure| !demands.contains(&failure.obligation))
    }))
}

/// `None` if a caller cannot be checked.
fn calls_in(db: &dyn Db, module: SourceFile, function: ValueId) -> Option<Vec<Calls>> {
    if has_skipped_caller(db, module, function) {
        return None;
    }
    let is_caller = |value: &ValueId| refine::references(db, *value).contains(&function);
    let units = refine::units(db, module).iter();
    let calling = units.filter(|unit| unit.members(db).iter().any(is_caller));
    let calls = calling.map(|&unit| {
        let constraints = refine::unit_constraints(db, unit);
        let is_unchecked = |member: &refine::Function| member.status == refine::Status::Unchecked;
        if constraints.functions.iter().any(is_unchecked) {
            return None;
        }
        let demands = (0..).zip(&constraints.obligations).filter(|(_, obligation)| {
            obligation.demanded_by.is_some_and(|place| place.item.file(db) == function.file(db))
        });
        Some((constraints.system.clone(), demands.map(|(id, _)| ObligationId(id)).collect()))
    });
    calls.collect()
}
