//! Experiments that are more than running one function against its own type.

use hir::{KnownType, Location, ValueId};
use logic::{Term, Variable};
use spec::{Conjunct, Invariant, RefinementType, Shape};
use types::Type;

use crate::account::{Describer, given};
use crate::aim::Aim;
use crate::contract::Contracts;
use crate::experiment::{Budget, Experiment, Verdict};
use crate::interpreter::Interpreter;
use crate::model::Model;
use crate::run::{Fit, Outcome, run};
use crate::sample::is_writable;
use crate::sample::landmarks::generator_for;
use crate::sample::transfer::read;
use crate::search::{Found, Input, Search, prepare, refute, subject_of};
use crate::stop::Result;
use crate::subject::{Parameter, build_subject};
use crate::typing::ids::Types;

/// The steps for one run, and how many of the latest logged calls are tried.
const FUEL: u64 = 200_000;
const MOST_CALLS: usize = 32;
/// Fresh variables are numbered from here, above those of annotations.
const FIRST_PARAMETER: u32 = 1 << 27;

/// For a function whose precondition is inferred from its callers. Only the arguments that it
/// gets from a caller are sure to meet it, so the caller is run to find some that fail.
pub(crate) fn refute_from(
    interpreter: &mut Interpreter<'_>,
    caller: &Experiment<'_>,
    ty: &RefinementType,
    budget: Budget,
) -> Verdict {
    interpreter.aim_at(caller.aim);
    let verdict = try_from_caller(interpreter, caller, ty, budget);
    verdict.unwrap_or_else(|stop| Verdict::Untestable(stop.reason()))
}

fn try_from_caller(
    interpreter: &mut Interpreter<'_>,
    caller: &Experiment<'_>,
    ty: &RefinementType,
    budget: Budget,
) -> Result<Verdict> {
    let (outer, aim) = (subject_of(interpreter, caller)?, caller.aim);
    let (model, generator) = prepare(interpreter, caller, &outer);
    let mut search = Search::new(interpreter, &outer, aim, budget);
    let (input, fit) = match search.find(&model, generator) {
        Found::Failure(input, fit) => (search.shrink(input, fit), fit),
        Found::Nothing(verdict) => return Ok(verdict),
    };
    let whole = match search.conclude(Found::Failure(input.clone(), fit)) {
        Verdict::Failed(whole) => whole,
        other => return Ok(other),
    };
    let function = aim.site().map(|site| site.function);
    interpreter.watch.log_calls_of(function);
    run(interpreter, &outer, aim, &input, FUEL);
    interpreter.watch.log_calls_of(None);
    let mut calls = Vec::new();
    for (types, arguments) in interpreter.watch.take_log().into_iter().rev().take(MOST_CALLS) {
        let subject = build_subject(interpreter, function, ty, types)?;
        let read = |(value, parameter): (_, &Parameter)| {
            let sample = interpreter.unobserved(|this| read(this, value, parameter.ty)).ok()?;
            is_writable(&mut interpreter.typing, &sample, parameter.ty).then_some(sample)
        };
        let logged: Option<Input> =
            arguments.into_iter().zip(&subject.parameters).map(read).collect();
        calls.extend(logged.map(|logged| (subject, logged)));
    }
    let end = interpreter.fuel.steps() + budget.steps;
    for (subject, logged) in &calls {
        // A state, or what an action reads, is not among the logged arguments.
        let is_whole = logged.len() == subject.parameters.len();
        let budget = Budget { steps: end.saturating_sub(interpreter.fuel.steps()), ..budget };
        let generator = generator_for(interpreter.program, ty, caller.model.values, function);
        let mut search = Search::new(interpreter, subject, aim, budget);
        let input =
            if is_whole { Some(logged.clone()) } else { search.complete(logged, generator) };
        if let Some(input) = input
            && let Outcome::Failed(Fit::Exact | Fit::Akin, failure) =
                run(interpreter, subject, aim, &input, FUEL)
        {
            let mut inner = Describer::new(interpreter).describe(subject, &input, &failure);
            let given = given(&whole.inputs);
            inner.account = format!("{}; `{}`{given} makes this call", inner.account, whole.call);
            return Ok(Verdict::Failed(inner));
        }
    }
    Ok(Verdict::Untestable("it fails only on arguments that cannot be written down"))
}

/// Looks for arguments on which a function's code differs from what `define` says that it is.
pub(crate) fn refute_definition(
    interpreter: &mut Interpreter<'_>,
    function: ValueId,
    origin: Location,
    budget: Budget,
) -> Verdict {
    let db = interpreter.program.db;
    let variables = types::value_type(db, function).split_forall().0;
    let variables: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
    let call = spec::call(db, interpreter.program.module, function, &variables);
    let ty = equal_to(
        &spec::signature(db, interpreter.program.module, function).ty,
        call,
        origin,
        FIRST_PARAMETER,
    );
    refute(
        interpreter,
        &Experiment { function, ty: &ty, aim: &Aim::Promise, model: Model::default() },
        budget,
    )
}

/// Looks for a value that the constructors allow, and that the invariant does not. From then on
/// the interpreter takes no unchecked invariant for granted.
pub(crate) fn refute_invariant(
    interpreter: &mut Interpreter<'_>,
    invariant: &Invariant,
    budget: Budget,
) -> Verdict {
    let db = interpreter.program.db;
    let ints = vec![
        RefinementType::trivial(db, &types::known_type(db, KnownType::Int));
        invariant.variables.len()
    ];
    let claimed = invariant.ty.instantiate(db, &invariant.variables, &ints);
    let identity =
        RefinementType::function(Variable::new("", 0), claimed.unrefined_shape(), claimed);
    interpreter.contracts = Contracts::doubting_invariants();
    interpreter.aim_at(&Aim::Promise);
    let generator = generator_for(interpreter.program, &identity, &[], []);
    match build_subject(interpreter, None, &identity, Types::NONE) {
        Ok(subject) => {
            let mut search = Search::new(interpreter, &subject, &Aim::Promise, budget);
            let found = search.find(&[], generator);
            search.conclude(found)
        }
        Err(stop) => Verdict::Untestable(stop.reason()),
    }
}

/// The type with its own precondition, and with `call` of its parameters as its result.
fn equal_to(ty: &RefinementType, call: Term, origin: Location, index: u32) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body, .. } => *body = equal_to(body, call, origin, index),
        Shape::Function { binder, parameter, result } => {
            let name = match binder.name.as_str() {
                "" => format!("x{}", index - FIRST_PARAMETER + 1),
                name => name.to_owned(),
            };
            let renamed = Variable::new(name, index);
            let operand = Term::variable(renamed.clone(), parameter.sort().clone());
            let call = call.invoke(&operand).unwrap_or(call);
            *result = equal_to(&result.substitute_one(binder, &operand), call, origin, index + 1);
            *binder = renamed;
        }
        _ => {
            let plain = ty.unrefined_shape();
            let origin = Some(origin);
            return plain
                .with_conjuncts(vec![Conjunct { term: plain.value_term().equals(&call), origin }]);
        }
    }
    RefinementType::plain(ty.sort().clone(), shape)
}
