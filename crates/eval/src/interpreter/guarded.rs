//! Functions that check their calls against a refinement type.

use hir::{Definition, ValueId, ValueKind};
use logic::Term;
use spec::{Conjunct, RefinementType, Shape, Status};
use types::{Body, ExprId, ExprKind};

use super::Interpreter;
use super::derived::Deriver;
use crate::breach::{Breach, Call, Callee};
use crate::check::Mode;
use crate::contract::id::Contract;
use crate::guard::{Duty, Guard};
use crate::heap::value::{Link, Thunk, Value};
use crate::heap::{Environment, Function};
use crate::stop::{Result, Stop, UNCHECKABLE};
use crate::typing::ids::Types;
use crate::watch::plan::name_of;

impl<'db> Interpreter<'db> {
    /// Evaluates a watched name, and wraps it in a guard that checks its calls.
    pub(crate) fn guard_head(&mut self, expr: ExprId, at: Environment<'db>) -> Result<Value> {
        let function = self.atom(expr, at)?;
        let (callee, declared) = self.watch.plan().declared(expr).ok_or(UNCHECKABLE)?;
        let duty = *self.watch.plan().heads.get(&expr).ok_or(UNCHECKABLE)?;
        let contract = match self.watch.head_contract(expr, at.scope) {
            Some(known) => known,
            None => {
                let contract = self.head_contract(declared.clone(), expr, at);
                self.watch.remember_contract(expr, at.scope, contract.clone());
                contract
            }
        };
        let contract = match contract {
            Err(_) if self.watch.plan().checks_all_calls => return Ok(function),
            other => other?,
        };
        let variables = match callee {
            Callee::Local(_) => self.local_variables(at.body, at.locals)?,
            Callee::Global(_) => Link::default(),
        };
        let (arguments, callee) = (Vec::new(), Some(callee));
        self.advance(Guard { function, contract, variables, duty, arguments, callee })
    }

    fn head_contract(
        &mut self,
        mut ty: RefinementType,
        expr: ExprId,
        at: Environment<'db>,
    ) -> Result<Contract> {
        let (db, body) = (self.program.db, at.body);
        let types = match &body[expr].kind {
            ExprKind::TypeApply(_, types) => self.typing.close(at.scope, types)?,
            _ => Types::NONE,
        };
        match body[name_of(body, expr)].kind {
            ExprKind::Global(value) => {
                if let Some(signature) = self.instance_signature(value, types) {
                    return self.callee_contract(&signature);
                }
            }
            ExprKind::Local(_) => {
                let scope = self.typing.substitution(at.scope).iter();
                let (variables, types): (Vec<_>, Vec<_>) = scope
                    .map(|(variable, ty)| (variable.clone(), RefinementType::trivial(db, ty)))
                    .unzip();
                ty = ty.instantiate(db, &variables, &types);
            }
            _ => {}
        }
        self.callee_contract(&self.typing.specialize(&ty, types))
    }

    /// What a call's abstract refinements stand for is not known here, so they are left open.
    fn callee_contract(&mut self, ty: &RefinementType) -> Result<Contract> {
        match ty.shape() {
            Shape::Forall { variables, body, .. } if variables.is_empty() => {
                self.callee_contract(body)
            }
            _ => self.unfolder().contract(ty),
        }
    }

    /// What the instance's own annotation says of a method, if anything.
    fn instance_signature(&mut self, method: ValueId, types: Types) -> Option<RefinementType> {
        let ValueKind::Method(class) = method.kind(self.program.db) else { return None };
        let (definition, arguments) = self.typing.implementation(class, method, types)?;
        let signature = spec::signature(self.program.db, self.program.module, definition);
        (signature.status != Status::Absent)
            .then(|| self.typing.specialize(&signature.ty, arguments))
    }

    /// The locals in scope, under the names that a local's signature has for them.
    fn local_variables(&mut self, body: &Body, mut locals: Link) -> Result<Link> {
        let mut all = Vec::new();
        while let Some(&(local, value, rest)) = self.heap.locals.first(locals) {
            self.fuel.step()?;
            all.push((spec::local_variable(body, local), value));
            locals = rest;
        }
        let bind = |at, (variable, value)| self.heap.variables.bind(at, variable, value);
        Ok(all.into_iter().rev().fold(Link::default(), bind))
    }

    /// The value, which if it is a function now checks its calls.
    pub(crate) fn guard(
        &mut self,
        value: Thunk,
        contract: Contract,
        variables: Link,
        (duty, callee): (Duty, Option<Callee>),
    ) -> Result<Thunk> {
        let node = self.contracts.node(contract);
        if node.arrow.is_none() || (node.is_idle && !matches!(duty, Duty::Log(_))) {
            return Ok(value);
        }
        let Ok(function) = self.force(value) else { return Ok(value) };
        let guard = Guard { function, contract, variables, duty, arguments: Vec::new(), callee };
        let guarded = self.heap.closure(Function::Guarded(guard));
        Ok(self.heap.done(guarded))
    }

    pub(crate) fn apply_guarded(&mut self, mut guard: Guard, argument: Thunk) -> Result<Value> {
        let (binder, parameter, result) =
            self.contracts.node(guard.contract).arrow.clone().ok_or(UNCHECKABLE)?;
        guard.arguments.push((argument, parameter, guard.variables));
        guard.variables = self.heap.variables.bind(guard.variables, binder, argument);
        guard.contract = result;
        self.advance(guard)
    }

    /// Makes the call once it has all of its arguments.
    fn advance(&mut self, guard: Guard) -> Result<Value> {
        if self.contracts.node(guard.contract).arrow.is_some() {
            return Ok(self.heap.closure(Function::Guarded(guard)));
        }
        let mut passed: Vec<_> = guard.arguments.iter().map(|argument| argument.0).collect();
        if self.watch.is_muted() {
            return self.apply_all(guard.function, &passed);
        }
        for (position, &(value, contract, variables)) in guard.arguments.iter().enumerate() {
            let inner = match guard.duty {
                Duty::Result => Duty::Arguments,
                Duty::Argument(only) if only != position => continue,
                Duty::Log(_) => continue,
                Duty::Argument(_) | Duty::Arguments
                    if self.contracts.node(contract).arrow.is_some() =>
                {
                    Duty::Result
                }
                Duty::Argument(_) | Duty::Arguments => {
                    self.check_in_call(&guard, value, contract, variables, false)?;
                    continue;
                }
            };
            passed[position] = self.guard(value, contract, variables, (inner, None))?;
        }
        self.check_enumeration(&guard)?;
        if let Duty::Log(types) = guard.duty {
            self.watch.log_call(types, passed.clone());
        }
        let result = self.apply_all(guard.function, &passed)?;
        if guard.duty != Duty::Result {
            return Ok(result);
        }
        if let Some(contract) = self.unfolder().yielded(guard.contract) {
            let guard = Guard { function: result, contract, ..guard };
            return Ok(self.heap.closure(Function::GuardedAction(guard)));
        }
        if self.watch.was_reached() {
            let value = self.heap.done(result);
            self.check_in_call(&guard, value, guard.contract, guard.variables, true)?;
        }
        Ok(result)
    }

    /// A derived `Enum` has no signatures that could state its preconditions.
    fn check_enumeration(&mut self, guard: &Guard) -> Result<()> {
        let result = self.contracts.node(guard.contract).erased;
        if let Some(Callee::Global(Definition::Value(method))) = guard.callee
            && let [(argument, contract, variables)] = guard.arguments[..]
            && matches!(guard.duty, Duty::Argument(_) | Duty::Arguments)
            && Deriver::new(self).leaves_enumeration(method, argument, result)?
        {
            let value = (argument, contract);
            let call = Call { callee: guard.callee.clone(), arguments: vec![value], result: None };
            let conjunct = Conjunct { term: Term::bool(false), origin: None };
            let breach = Breach { conjunct, variables, value, call: Some(call) };
            return Err(Stop::Breached(breach.into()));
        }
        Ok(())
    }

    pub(crate) fn perform_guarded(&mut self, guard: &Guard) -> Result<Thunk> {
        let yielded = self.perform_value(guard.function)?;
        if !self.watch.is_muted() {
            // The watched place may be the yielded expression itself, which nothing has forced yet.
            if !self.watch.was_reached() && !self.contracts.node(guard.contract).is_idle {
                self.watch.note_promised(guard.clone(), yielded);
            }
            self.check_yielded(guard, yielded)?;
        }
        Ok(yielded)
    }

    pub(crate) fn check_yielded(&mut self, guard: &Guard, yielded: Thunk) -> Result<()> {
        if !self.watch.was_reached() {
            return Ok(());
        }
        self.check_in_call(guard, yielded, guard.contract, guard.variables, true)
    }

    fn check_in_call(
        &mut self,
        guard: &Guard,
        value: Thunk,
        contract: Contract,
        variables: Link,
        is_result: bool,
    ) -> Result<()> {
        // The check may force what the program never would, so it runs unobserved.
        let mode = Mode::Seek(self.watch.plan().demanded_by);
        let doubt = self.watch.doubt();
        let mut outcome =
            self.unobserved(|this| this.checker().check(value, contract, variables, mode));
        if self.watch.plan().checks_all_calls {
            self.watch.restore_doubt(doubt);
        }
        if let Err(Stop::Breached(breach)) = &mut outcome {
            breach.call.get_or_insert_with(|| Call {
                callee: guard.callee.clone(),
                arguments: guard
                    .arguments
                    .iter()
                    .map(|argument| (argument.0, argument.1))
                    .collect(),
                result: is_result.then_some((value, contract)),
            });
        }
        outcome
    }
}
