//! A function at chosen types, ready to be run on samples.

use hir::{ConstructorId, KnownType, ValueId};
use logic::Variable;
use spec::{RefinementType, Shape};

use crate::breach::Callee;
use crate::check::Mode;
use crate::contract::id::Contract;
use crate::form::Form;
use crate::guard::Duty;
use crate::heap::Cell;
use crate::heap::value::{Link, Thunk};
use crate::interpreter::Interpreter;
use crate::native::Native;
use crate::sample::Sample;
use crate::sample::generate::Generator;
use crate::sample::transfer::load;
use crate::stop::{Result, Stop};
use crate::typing::ids::Types;
use crate::world::Source;

/// How many times a result that wraps a function, as `State` does, is opened and run further.
const MOST_WRAPPERS: usize = 4;

pub(crate) struct Subject {
    /// Without one, the subject is the identity.
    pub(crate) function: Option<ValueId>,
    pub(crate) types: Types,
    pub(crate) parameters: Vec<Parameter>,
    /// Present if the function gives an action, which is then performed.
    pub(crate) action: Option<Action>,
    /// Of what the function returns, or its action yields.
    pub(crate) result: Contract,
}

/// A constructor with one field, and the contract of the value that it builds.
pub(crate) type Wrapper = (ConstructorId, Contract);

pub(crate) struct Action {
    /// What has to be opened to get at it.
    pub(crate) wrappers: Vec<Wrapper>,
    contract: Contract,
}

pub(crate) struct Parameter {
    /// What has to be opened to get at the function that takes this parameter.
    pub(crate) wrappers: Vec<Wrapper>,
    /// Present if it is no argument, but an input that the action may read.
    pub(crate) source: Option<Source>,
    pub(crate) binder: Variable,
    pub(crate) contract: Contract,
    pub(crate) ty: Types,
}

/// Arguments that meet the precondition.
#[derive(Default)]
pub(crate) struct Admitted {
    pub(crate) arguments: Vec<Thunk>,
    /// The variables before each argument.
    pub(crate) before: Vec<Link>,
    pub(crate) variables: Link,
}

/// `ty` has the variables that `types` are for.
pub(crate) fn build_subject(
    interpreter: &mut Interpreter<'_>,
    function: Option<ValueId>,
    ty: &RefinementType,
    types: Types,
) -> Result<Subject> {
    let ty = interpreter.typing.specialize(ty, types);
    if let Shape::Forall { predicates, .. } = ty.shape() {
        let trivial: Vec<_> = predicates
            .iter()
            .map(|predicate| predicate.trivial_argument(interpreter.program.db))
            .collect();
        if ty.apply_predicates(&trivial).0.iter().any(|bound| !bound.right.is_trivial()) {
            return Err(Stop::Unrunnable("its abstract refinements have bounds"));
        }
    }
    let (mut result, mut parameters) =
        (interpreter.unfolder().contract(&ty)?, Vec::<Parameter>::new());
    let (mut generator, mut action) = (Generator::new(Vec::new()), None);
    loop {
        let opened = parameters.iter().filter(|parameter| !parameter.wrappers.is_empty()).count();
        let may_open = function.is_some() && opened < MOST_WRAPPERS;
        let (wrappers, inner) = may_open
            .then(|| wrapped(interpreter, result))
            .flatten()
            .unwrap_or((Vec::new(), result));
        if let Some(yielded) = interpreter.unfolder().yielded(inner).filter(|_| function.is_some())
        {
            (action, result) = (Some(Action { wrappers, contract: inner }), yielded);
            parameters.extend(source_parameters(interpreter)?);
            break;
        }
        let Some((binder, contract, rest)) = interpreter.contracts.node(inner).arrow.clone() else {
            break;
        };
        let ty = interpreter.contracts.node(contract).erased;
        if !generator.is_inhabited(&mut interpreter.typing, ty) {
            if !wrappers.is_empty() || opened > 0 {
                break;
            }
            return Err(Stop::Unrunnable("it takes an argument that cannot be written down"));
        }
        parameters.push(Parameter { wrappers, source: None, binder, contract, ty });
        result = rest;
    }
    Ok(Subject { function, types, parameters, action, result })
}

fn source_parameters(interpreter: &mut Interpreter<'_>) -> Result<Vec<Parameter>> {
    let db = interpreter.program.db;
    let string = types::list_type(db, types::known_type(db, KnownType::Char));
    let parameter = |source| {
        let ty = match source {
            Source::Arguments => types::list_type(db, string.clone()),
            _ => string.clone(),
        };
        let contract = interpreter.unfolder().contract(&RefinementType::trivial(db, &ty))?;
        let (binder, ty) = (Variable::new("", 0), interpreter.contracts.node(contract).erased);
        Ok(Parameter { wrappers: Vec::new(), source: Some(source), binder, contract, ty })
    };
    Source::ALL.into_iter().map(parameter).collect()
}

/// If the type only wraps a function or an action, as `State` does: the wrappers, and the
/// contract of what is inside.
fn wrapped(
    interpreter: &mut Interpreter<'_>,
    mut contract: Contract,
) -> Option<(Vec<Wrapper>, Contract)> {
    let mut wrappers = Vec::new();
    while interpreter.contracts.node(contract).arrow.is_none()
        && interpreter.unfolder().yielded(contract).is_none()
    {
        let id = match &*interpreter
            .typing
            .form_of_only(interpreter.contracts.node(contract).erased)
            .ok()?
        {
            Form::Newtype(id, _) => *id,
            Form::Data(all) if all.len() == 1 => all[0],
            _ => return None,
        };
        if wrappers.len() == MOST_WRAPPERS
            || !(interpreter.program.can_name(id) || interpreter.program.runner(id).is_some())
        {
            return None;
        }
        let [(_, field)] = *interpreter.unfolder().fields(contract, Some(id)).ok()? else {
            return None;
        };
        wrappers.push((id, contract));
        contract = field;
    }
    Some((wrappers, contract))
}

/// Adds the subject's next argument, if it meets what its parameter requires.
pub(crate) fn admit(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    so_far: &mut Admitted,
    sample: &Sample,
) -> Result<()> {
    let parameter = subject.parameters.get(so_far.arguments.len()).ok_or(Stop::ILL_TYPED)?;
    let value = load(interpreter, sample)?;
    interpreter.checker().check(value, parameter.contract, so_far.variables, Mode::Require)?;
    so_far.arguments.push(value);
    so_far.before.push(so_far.variables);
    so_far.variables =
        interpreter.heap.variables.bind(so_far.variables, parameter.binder.clone(), value);
    Ok(())
}

/// The result, not yet evaluated. What is claimed of each wrapper is checked in `mode`.
pub(crate) fn invoke(
    interpreter: &mut Interpreter<'_>,
    subject: &Subject,
    input: &Admitted,
    mode: Option<Mode>,
) -> Result<Thunk> {
    let function = match subject.function {
        Some(function) => interpreter.global(function, subject.types)?,
        None => interpreter.heap.native(Native::Identity),
    };
    let mut value = interpreter.heap.done(function);
    let arguments = input.arguments.iter().zip(&input.before);
    for (parameter, (&argument, &before)) in subject.parameters.iter().zip(arguments) {
        if let Some(source) = parameter.source {
            interpreter.world.provide(source, argument);
            continue;
        }
        value = open_wrappers(interpreter, value, &parameter.wrappers, before, mode)?;
        let name = Some(parameter.binder.name.clone()).filter(|name| !name.is_empty());
        let argument = if interpreter.watch.plan().checks_inputs {
            interpreter.guard(
                argument,
                parameter.contract,
                before,
                (Duty::Arguments, name.map(Callee::Local)),
            )?
        } else {
            argument
        };
        value = interpreter.heap.suspend(Cell::Apply(value, argument));
    }
    let Some(action) = &subject.action else { return Ok(value) };
    let value = open_wrappers(interpreter, value, &action.wrappers, input.variables, mode)?;
    let yielded = interpreter.perform(value)?;
    if let Some(mode) = mode.filter(|_| interpreter.watch.was_reached()) {
        interpreter.checker().check_conjuncts(value, action.contract, input.variables, mode)?;
    }
    Ok(yielded)
}

fn open_wrappers(
    interpreter: &mut Interpreter<'_>,
    mut value: Thunk,
    wrappers: &[Wrapper],
    variables: Link,
    mode: Option<Mode>,
) -> Result<Thunk> {
    for &(id, contract) in wrappers {
        let fields = interpreter.open(id, value)?.unwrap_or_default();
        if let Some(mode) = mode.filter(|_| interpreter.watch.was_reached()) {
            interpreter.checker().check_conjuncts(value, contract, variables, mode)?;
        }
        value = *fields.first().ok_or(Stop::ILL_TYPED)?;
    }
    Ok(value)
}
