//! Runs a function that was not proved, in search of an input on which it fails.

mod condition;
mod hidden;

use std::cell::RefCell;

use eval::{Aim, Budget, Counterexample, Experiment, Machine, Model, Site, Verdict};
use hir::{Db, ValueId};
use logic::{Operator, Term, Variable};
use refine::{Function, Obligation, Reason, UnitConstraints};
use spec::{RefinementType, Shape};

use crate::interruption::isolate;
use crate::report::Unproved;
use crate::{Analysis, Binding, FailingCall, FileReport, Trial};

const INPUTS: usize = 200;
/// The steps that the search for one error may take, and for all those of a file together. Once
/// these are spent, only the solver's input is tried, until twice as many are.
const STEPS: u64 = 300_000;
const FILE_STEPS: u64 = 3_000_000;
/// How many callers are run for a function whose precondition is inferred from them.
const MOST_CALLERS: usize = 4;
/// Above the variables of annotations.
const FIRST_PARAMETER: u32 = 1 << 27;

/// Whether it added any.
pub(crate) fn add_trials(analysis: &Analysis, report: &mut FileReport) -> bool {
    let db: &dyn Db = &analysis.db;
    let mut left = report.reported().filter(|error| error.unproved.is_some()).count() as u64;
    let (mut machine, mut has_news) = (None, false);
    for diagnostic in report.diagnostics.iter_mut().filter(|error| error.omission.is_none()) {
        let Some(unproved) = &diagnostic.unproved else { continue };
        machine = machine.or_else(|| Machine::new(db, unproved.unit.module(db)));
        let Some(machine) = machine.as_mut().filter(|machine| machine.steps() < 2 * FILE_STEPS)
        else {
            break;
        };
        let share = FILE_STEPS.saturating_sub(machine.steps()) / left;
        let budget = Budget { inputs: INPUTS, steps: share.min(STEPS) };
        left -= 1;
        // An error stands without its trial, so a bug here need not be reported.
        let machine = RefCell::new(machine);
        let verdict = isolate(|| verdict(db, &mut machine.borrow_mut(), unproved, budget));
        match verdict.ok().flatten() {
            Some(Verdict::Failed(found)) => {
                let parameters = found.parameters;
                let mut call = with_binders(found, &diagnostic.counterexample);
                if diagnostic.has_library_names {
                    condition::fill_in(&mut call, parameters);
                }
                if diagnostic.is_in_exported_function {
                    hidden::note_constructor(db, unproved.unit.module(db), &mut call);
                }
                diagnostic.trial = Some(Trial::Failed(call));
            }
            Some(Verdict::Passed(inputs)) => diagnostic.trial = Some(Trial::Passed { inputs }),
            // No run fails, so this is not confirmed. Still, these values beat the solver's guess.
            Some(Verdict::Latent(found)) if !found.bindings.is_empty() => {
                diagnostic.counterexample =
                    with_binders(found, &diagnostic.counterexample).bindings;
            }
            _ => continue,
        }
        has_news = true;
    }
    has_news
}

pub(crate) fn failing_call(found: Counterexample) -> FailingCall {
    let bindings = found.bindings.into_iter().map(|(name, value)| Binding::new(name, value));
    FailingCall {
        arguments: found.arguments,
        call: found.call,
        account: found.account,
        bindings: bindings.collect(),
        is_non_finite: found.is_non_finite,
        uses_hidden_constructor: false,
    }
}

fn verdict(
    db: &dyn Db,
    machine: &mut Machine<'_>,
    Unproved { unit, failure, .. }: &Unproved,
    budget: Budget,
) -> Option<Verdict> {
    let constraints = refine::unit_constraints(db, *unit);
    let obligation = constraints.obligation(failure.obligation);
    let aim = aim(obligation)?;
    let function =
        constraints.functions.iter().find(|function| function.value == obligation.function)?;
    let checked_type = typed(db, function);
    let mut run = |entry: &Function, budget| {
        let model = Model { parameters: &entry.parameters, values: &failure.values };
        let experiment =
            Experiment { function: entry.value, ty: &typed(db, entry), aim: &aim, model };
        if entry.value == function.value {
            machine.refute(&experiment, budget)
        } else {
            machine.refute_from(&experiment, &checked_type, budget)
        }
    };
    let entries = entry_points(db, constraints, function);
    let (steps, mut inputs) = (budget.steps / entries.len() as u64, 0);
    for entry in entries {
        match run(entry, Budget { steps, ..budget }) {
            found @ (Verdict::Failed(_) | Verdict::Latent(_)) => return Some(found),
            Verdict::Passed(count) => inputs += count,
            Verdict::Untestable(_) => {}
        }
    }
    (inputs > 0).then_some(Verdict::Passed(inputs))
}

/// `None` for what no run can show: that a call never ends, that one type does not imply another,
/// or that an abstract refinement is false.
fn aim(obligation: &Obligation) -> Option<Aim> {
    if let Some((Operator::Predicate(_), _)) =
        obligation.requirement.as_ref().and_then(Term::as_apply)
    {
        return None;
    }
    let &Obligation { function, location, demanded_by, .. } = obligation;
    let site = Site { function, location, demanded_by };
    match &obligation.reason {
        Reason::Argument(callee) => Some(Aim::Argument(site, callee.clone())),
        Reason::Overflow(_) => Some(Aim::Overflow(site)),
        Reason::Invariant => Some(Aim::Argument(site, None)),
        Reason::Result(name) => Some(Aim::Result(site, name.clone())),
        Reason::Exhaustive(_) | Reason::Irrefutable => Some(Aim::Match(site)),
        _ => None,
    }
}

/// The function itself, unless its precondition is inferred from callers. Then, those callers.
fn entry_points<'a>(
    db: &dyn Db,
    unit: &'a UnitConstraints,
    function: &'a Function,
) -> Vec<&'a Function> {
    let (mut entries, mut reached) = (Vec::new(), vec![function]);
    let mut next = 0;
    while let Some(&callee) = reached.get(next).filter(|_| entries.len() < MOST_CALLERS) {
        next += 1;
        if callee.inferred.is_none() || (next == 1 && spec::arity(db, callee.value) == 0) {
            entries.push(callee);
            continue;
        }
        for caller in &unit.functions {
            if calls(db, caller.value, callee.value)
                && reached.iter().all(|known| known.value != caller.value)
            {
                reached.push(caller);
            }
        }
    }
    if entries.is_empty() { vec![function] } else { entries }
}

fn calls(db: &dyn Db, caller: ValueId, callee: ValueId) -> bool {
    refine::references(db, caller).contains(&callee)
}

/// The type that the function is checked against, with its parameters named as its code does.
fn typed(db: &dyn Db, function: &Function) -> RefinementType {
    renamed(&refine::checked_type(db, function.value), &function.parameters, FIRST_PARAMETER)
}

fn renamed(ty: &RefinementType, parameters: &[Term], index: u32) -> RefinementType {
    let mut shape = ty.shape().clone();
    match (&mut shape, parameters) {
        (Shape::Forall { body, .. }, _) => *body = renamed(body, parameters, index),
        (Shape::Function { binder, parameter, result }, [first, rest @ ..]) => {
            if let Some(named) = first.as_variable().filter(|variable| !variable.is_anonymous()) {
                let parameter_name = Variable::new(named.name.clone(), index);
                *result = result.substitute_one(
                    binder,
                    &Term::variable(parameter_name.clone(), parameter.sort().clone()),
                );
                *binder = parameter_name;
            }
            *result = renamed(result, rest, index + 1);
        }
        _ => return ty.clone(),
    }
    ty.with_shape(shape)
}

/// The solver's bindings know where the parameters are bound.
fn with_binders(found: Counterexample, model: &[Binding]) -> FailingCall {
    let (parameters, mut call) = (found.parameters, failing_call(found));
    for binding in call.bindings.iter_mut().take(parameters) {
        binding.range =
            model.iter().find(|solved| solved.name == binding.name).and_then(|solved| solved.range);
    }
    call
}
