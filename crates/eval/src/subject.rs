//! A function at chosen types, ready to be run on samples.

use hir::{ConstructorId, KnownClass, KnownType, ValueId};
use logic::Variable;
use spec::{RefinementType, Shape};
use types::{Predicate, Substitution, Type, TypeKind, TypeVariable};

use crate::contract::{Contract, Mode};
use crate::form::Form;
use crate::guard::{Callee, Duty};
use crate::heap::{Cell, Link, Native, Thunk};
use crate::machine::{Machine, Result, Stop};
use crate::sample::{Generator, Sample};
use crate::typing::Types;
use crate::world::Source;

/// How many times a result that wraps a function, as `State` does, is opened and run further.
const MOST_WRAPPERS: usize = 4;
/// How many choices of types are tried for a function's variables.
const MOST_CHOICES: usize = 400;

/// How many instances deep a constraint is followed.
const DEEPEST_CONTEXT: usize = 6;

const NO_TYPES: Stop = Stop::Unrunnable("no types were found to run it at");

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

impl Machine<'_> {
    /// `ty` has the variables that `types` are for.
    pub(crate) fn subject(
        &mut self,
        function: Option<ValueId>,
        ty: &RefinementType,
        types: Types,
    ) -> Result<Subject> {
        let ty = self.specialize(ty, types);
        if let Shape::Forall { predicates, .. } = ty.shape() {
            let trivial: Vec<_> =
                predicates.iter().map(|it| it.trivial_argument(self.db)).collect();
            if ty.apply_predicates(&trivial).0.iter().any(|bound| !bound.right.is_trivial()) {
                return Err(Stop::Unrunnable("its abstract refinements have bounds"));
            }
        }
        let (mut result, mut parameters) = (self.contract(&ty)?, Vec::<Parameter>::new());
        let (mut generator, mut action) = (Generator::new(Vec::new()), None);
        loop {
            let opened = parameters.iter().filter(|it| !it.wrappers.is_empty()).count();
            let may_open = function.is_some() && opened < MOST_WRAPPERS;
            let (wrappers, inner) =
                may_open.then(|| self.wrapped(result)).flatten().unwrap_or((Vec::new(), result));
            if let Some(yielded) = self.yielded(inner).filter(|_| function.is_some()) {
                (action, result) = (Some(Action { wrappers, contract: inner }), yielded);
                parameters.extend(self.source_parameters()?);
                break;
            }
            let Some((binder, contract, rest)) = self.node(inner).arrow.clone() else { break };
            let ty = self.node(contract).erased;
            if !generator.is_inhabited(self, ty) {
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

    fn source_parameters(&mut self) -> Result<Vec<Parameter>> {
        let db = self.db;
        let string = types::list_type(db, types::known_type(db, KnownType::Char));
        let parameter = |source| {
            let ty = match source {
                Source::Arguments => types::list_type(db, string.clone()),
                _ => string.clone(),
            };
            let contract = self.contract(&RefinementType::trivial(db, &ty))?;
            let (binder, ty) = (Variable::new("", 0), self.node(contract).erased);
            Ok(Parameter { wrappers: Vec::new(), source: Some(source), binder, contract, ty })
        };
        Source::ALL.into_iter().map(parameter).collect()
    }

    /// The constructors around the function or action that a type is nothing but, and its contract.
    fn wrapped(&mut self, mut contract: Contract) -> Option<(Vec<Wrapper>, Contract)> {
        let mut wrappers = Vec::new();
        while self.node(contract).arrow.is_none() && self.yielded(contract).is_none() {
            let id = match &*self.form_of_only(self.node(contract).erased).ok()? {
                Form::Newtype(id, _) => *id,
                Form::Data(all) if all.len() == 1 => all[0],
                _ => return None,
            };
            if wrappers.len() == MOST_WRAPPERS || !(self.can_name(id) || self.runner(id).is_some())
            {
                return None;
            }
            let [(_, field)] = *self.fields(contract, Some(id)).ok()? else { return None };
            wrappers.push((id, contract));
            contract = field;
        }
        Some((wrappers, contract))
    }

    /// The library's function that opens a monad transformer, such as `runExceptT`.
    pub(crate) fn runner(&self, id: ConstructorId) -> Option<ValueId> {
        let (db, home) = (self.db, id.parent(self.db).file(self.db));
        let name = format!("run{}", id.name(db));
        home.is_built_in(db).then(|| hir::bundled_value(db, hir::module_name(db, home), &name))?
    }

    /// Adds the subject's next argument, if it meets what its parameter requires.
    pub(crate) fn admit(
        &mut self,
        subject: &Subject,
        so_far: &mut Admitted,
        sample: &Sample,
    ) -> Result<()> {
        let parameter = subject.parameters.get(so_far.arguments.len()).ok_or(Stop::ILL_TYPED)?;
        let value = self.load(sample)?;
        self.check(value, parameter.contract, so_far.variables, Mode::Require)?;
        so_far.arguments.push(value);
        so_far.before.push(so_far.variables);
        so_far.variables =
            self.heap.variables.bind(so_far.variables, parameter.binder.clone(), value);
        Ok(())
    }

    /// Likewise, but `mender` may change a sample that falls short. Gives the one that was added.
    pub(crate) fn admit_mended(
        &mut self,
        subject: &Subject,
        so_far: &mut Admitted,
        sample: Sample,
        mender: Option<&mut Generator>,
    ) -> Result<Sample> {
        match (self.admit(subject, so_far, &sample), mender) {
            (Err(breach @ Stop::Breached(_)), Some(mender)) => {
                let parameter = &subject.parameters[so_far.arguments.len()];
                let mended =
                    mender.mend(self, &sample, parameter, so_far.variables).ok_or(breach)?;
                self.admit(subject, so_far, &mended).map(|()| mended)
            }
            (outcome, _) => outcome.map(|()| sample),
        }
    }

    /// The result, not yet evaluated. What is claimed of each wrapper is checked in `mode`.
    pub(crate) fn invoke(
        &mut self,
        subject: &Subject,
        input: &Admitted,
        mode: Option<Mode>,
    ) -> Result<Thunk> {
        let function = match subject.function {
            Some(function) => self.global(function, subject.types)?,
            None => self.heap.native(Native::Identity),
        };
        let mut value = self.heap.done(function);
        let arguments = input.arguments.iter().zip(&input.before);
        for (parameter, (&argument, &before)) in subject.parameters.iter().zip(arguments) {
            if let Some(source) = parameter.source {
                self.heap.world.provide(source, argument);
                continue;
            }
            value = self.unwrap(value, &parameter.wrappers, before, mode)?;
            let name = Some(parameter.binder.name.clone()).filter(|name| !name.is_empty());
            let argument = if self.watch.checks_inputs {
                self.guard(
                    argument,
                    parameter.contract,
                    before,
                    (Duty::Arguments, name.map(Callee::Local)),
                )?
            } else {
                argument
            };
            value = self.heap.suspend(Cell::Apply(value, argument));
        }
        let Some(action) = &subject.action else { return Ok(value) };
        let value = self.unwrap(value, &action.wrappers, input.variables, mode)?;
        let yielded = self.perform(value)?;
        if let Some(mode) = mode.filter(|_| self.watch.was_reached()) {
            self.check_conjuncts(value, action.contract, input.variables, mode)?;
        }
        Ok(yielded)
    }

    fn unwrap(
        &mut self,
        mut value: Thunk,
        wrappers: &[Wrapper],
        variables: Link,
        mode: Option<Mode>,
    ) -> Result<Thunk> {
        for &(id, contract) in wrappers {
            let fields = self.open(id, value)?.unwrap_or_default();
            if let Some(mode) = mode.filter(|_| self.watch.was_reached()) {
                self.check_conjuncts(value, contract, variables, mode)?;
            }
            value = *fields.first().ok_or(Stop::ILL_TYPED)?;
        }
        Ok(value)
    }

    /// Types for the variables of `ty` that meet its context: `Int`, wherever that will do.
    pub(crate) fn choose_types(&mut self, ty: &Type) -> Result<Types> {
        let (variables, context, _) = ty.split_forall();
        let options: Vec<_> = variables.iter().map(|it| self.candidates(it, ty)).collect();
        let (mut chosen, mut allowance) = (Vec::new(), MOST_CHOICES);
        if !self.extend_choice(variables, context, &options, &mut chosen, &mut allowance) {
            return Err(NO_TYPES);
        }
        self.typing.number(chosen)
    }

    fn extend_choice(
        &self,
        variables: &[TypeVariable],
        context: &[Predicate],
        options: &[Vec<Type>],
        chosen: &mut Vec<Type>,
        allowance: &mut usize,
    ) -> bool {
        let (substitution, open) =
            (Substitution::new(variables, chosen), &variables[chosen.len()..]);
        let mut decided = context
            .iter()
            .filter(|it| !it.types().flat_map(Type::free_variables).any(|own| open.contains(&own)));
        if *allowance == 0
            || !decided.all(|it| self.is_met(&it.substitute(&substitution), DEEPEST_CONTEXT))
        {
            return false;
        }
        *allowance -= 1;
        let Some(candidates) = options.get(chosen.len()) else { return true };
        for candidate in candidates {
            chosen.push(candidate.clone());
            if self.extend_choice(variables, context, options, chosen, allowance) {
                return true;
            }
            chosen.pop();
        }
        false
    }

    fn is_met(&self, predicate: &Predicate, depth: usize) -> bool {
        match predicate {
            Predicate::Equal(left, right) => {
                let [left, right] =
                    [left, right].map(|it| types::normalize(self.db, self.module, it));
                left == right
            }
            Predicate::Other(_) => {
                let parts = types::conjuncts(self.db, predicate);
                !parts.contains(predicate) && parts.iter().all(|part| self.is_met(part, depth))
            }
            Predicate::Class(class, _) if KnownClass::HasCallStack.is(self.db, *class) => true,
            Predicate::Class(class, head) => {
                self.instance(*class, head).is_some_and(|(id, found)| {
                    let mut premises = types::instance_info(self.db, id).context.iter();
                    premises.all(|it| depth > 0 && self.is_met(&it.substitute(&found), depth - 1))
                })
            }
        }
    }

    fn candidates(&self, variable: &TypeVariable, ty: &Type) -> Vec<Type> {
        let db = self.db;
        let (_, context, body) = ty.split_forall();
        let named = |known| types::known_type(db, known);
        let (int, list) =
            (named(KnownType::Int), Type::data(hir::BuiltinType::List.id(db), Vec::new()));
        let mut candidates = match most_arguments(body, variable) {
            0 => vec![
                int.clone(),
                named(KnownType::Double),
                list.apply(int.clone()),
                named(KnownType::Bool),
            ],
            1 => vec![list, named(KnownType::Maybe), self.monad_stack(variable, context)],
            _ => Vec::new(),
        };
        // Overloaded arithmetic is proved for exact numbers, and checked again where it is used at others.
        let computes = [KnownClass::Num, KnownClass::Enum, KnownClass::Bits]
            .into_iter()
            .any(|class| self.has_machine_numbers && spec::has_class(db, context, variable, class));
        if computes {
            let integer = named(KnownType::Integer);
            let rational = Type::data(KnownType::Ratio.id(db), vec![integer.clone()]);
            candidates.splice(..0, [integer, rational]);
        }
        for predicate in context {
            let Predicate::Class(class, arguments) = predicate else { continue };
            let position = arguments.iter().position(|it| it.as_variable() == Some(variable));
            let Some(position) = position.filter(|_| !class.file(db).is_trusted(db)) else {
                continue;
            };
            for &id in hir::instances_of(db, self.module, *class) {
                let instance = types::instance_info(db, id);
                let ints = Substitution::new(
                    &instance.variables,
                    &vec![int.clone(); instance.variables.len()],
                );
                candidates.extend(instance.head.get(position).map(|it| it.substitute(&ints)));
            }
        }
        candidates
    }

    /// `IO` under the transformer of each class that the context asks for: `StateT s` for
    /// `MonadState s`.
    fn monad_stack(&self, monad: &TypeVariable, context: &[Predicate]) -> Type {
        let db = self.db;
        let transformed = |predicate: &Predicate, base: &Type| {
            let Predicate::Class(class, arguments) = predicate else { return None };
            let [carried, constrained] = arguments.as_slice() else { return None };
            (constrained.as_variable() == Some(monad)).then_some(())?;
            let transformer =
                hir::instances_of(db, self.module, *class).iter().find_map(|&id| {
                    let [own, instance] = types::instance_info(db, id).head.as_slice() else {
                        return None;
                    };
                    let (transformer, arguments) = instance.as_data()?;
                    matches!(arguments, [first, _] if first == own).then_some(transformer)
                })?;
            let open = carried.free_variables();
            let ints = vec![types::known_type(db, KnownType::Int); open.len()];
            let carried = carried.substitute(&Substitution::new(&open, &ints));
            Some(Type::data(transformer, vec![carried, base.clone()]))
        };
        let io = types::known_type(db, KnownType::Io);
        context.iter().fold(io, |base, predicate| transformed(predicate, &base).unwrap_or(base))
    }
}

/// The most arguments that the variable is applied to.
fn most_arguments(ty: &Type, variable: &TypeVariable) -> usize {
    let (head, arguments) = ty.spine();
    let is_applied =
        matches!(ty.kind(), TypeKind::Apply(..)) && head.as_variable() == Some(variable);
    let mut most = if is_applied { arguments.len() } else { 0 };
    ty.kind().for_each_child(|child| most = most.max(most_arguments(child, variable)));
    most
}
