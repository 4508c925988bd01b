//! Watches one place in one body while it runs: whether it is reached, and whether the calls
//! around it meet their callees' types.

use hir::{Location, Name, ValueId, ValueKind};
use rustc_hash::{FxHashMap, FxHashSet};
use spec::{RefinementType, Status};
use types::{Body, ExprId, ExprKind};

use crate::contract::{Contract, Mode, UNCHECKABLE};
use crate::heap::{Environment, Function, Link, Thunk, Value};
use crate::machine::{Machine, Result, Stop};
use crate::run::Aim;
use crate::typing::{Scope, Types};

/// A place where something was not proved.
#[derive(Clone, Debug)]
pub struct Site {
    /// The top-level binding that it is in.
    pub function: ValueId,
    pub location: Location,
    /// Where the conjunct that has to hold there is written.
    pub demanded_by: Option<Location>,
    /// The function whose argument it is, if it is one.
    pub callee: Option<Name>,
}

#[derive(Default)]
pub(crate) struct Watch<'db> {
    body: Option<(ValueId, &'db Body)>,
    pub(crate) demanded_by: Option<Location>,
    /// The expressions that stand for the place.
    places: FxHashSet<ExprId>,
    /// The names, with their type arguments, whose calls are checked.
    heads: FxHashSet<ExprId>,
    contracts: FxHashMap<(ExprId, Scope), Result<Contract>>,
    /// What is checked of a watched local, if not both sides of its type.
    local_duty: Option<Duty>,
    was_reached: bool,
    /// Set while code runs on behalf of a refinement, and not of the program.
    is_muted: bool,
    /// Why something went unchecked in this run.
    pub(crate) doubt: Option<Stop>,
    /// The function whose calls are logged, and those of this run.
    pub(crate) logged: Option<ValueId>,
    pub(crate) log: Vec<(Types, Vec<Thunk>)>,
}

/// A function that checks its calls.
#[derive(Clone)]
pub(crate) struct Guard {
    function: Value,
    /// Of what is left of the function.
    contract: Contract,
    variables: Link,
    duty: Duty,
    /// What it has been given so far, each with the variables before it.
    arguments: Vec<(Thunk, Contract, Link)>,
    name: Option<Name>,
}

/// Which side of a function's type the watched code answers for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Duty {
    Arguments,
    Result,
    Both,
    /// Neither: the call is only logged, at these types.
    Log(Types),
}

#[derive(Clone)]
pub(crate) struct Call {
    pub(crate) name: Option<Name>,
    pub(crate) arguments: Vec<(Thunk, Contract)>,
    /// Present if it is the result that is at fault.
    pub(crate) result: Option<(Thunk, Contract)>,
}

impl<'db> Watch<'db> {
    pub(crate) fn restart(&mut self) {
        (self.was_reached, self.is_muted, self.doubt) = (false, false, None);
        self.log.clear();
    }

    pub(crate) fn is_on(&self, body: &Body) -> bool {
        self.body.is_some_and(|(_, own)| std::ptr::eq(own, body))
    }

    /// Whether the expression is to be guarded.
    pub(crate) fn visit(&mut self, expr: ExprId) -> bool {
        self.was_reached |= !self.is_muted && self.places.contains(&expr);
        self.heads.contains(&expr)
    }

    pub(crate) fn was_reached(&self) -> bool {
        self.was_reached || self.places.is_empty()
    }
}

impl<'db> Machine<'db> {
    pub(crate) fn watch(&mut self, aim: &Aim) {
        self.watch = Watch::default();
        if let Aim::Local(owner, local) = *aim
            && let Some(body) = types::body(self.db, owner)
        {
            let is_use = |expr: ExprId| body[expr].kind == ExprKind::Local(local);
            let is_polymorphic = !body[local].ty.split_forall().0.is_empty();
            let uses = body.exprs.iter().filter(|(id, expr)| match expr.kind {
                ExprKind::TypeApply(head, _) => is_polymorphic && is_use(head),
                _ => !is_polymorphic && is_use(*id),
            });
            self.watch.heads = uses.map(|(id, _)| id).collect();
            (self.watch.body, self.watch.local_duty) = (Some((owner, body)), Some(Duty::Result));
        }
        let Some(site) = aim.site() else { return };
        self.watch.demanded_by = site.demanded_by;
        let Some(body) = types::body(self.db, site.function) else { return };
        self.watch.body = Some((site.function, body));
        let mut path = Vec::new();
        self.find_places(body, body.root, site.location, &mut Vec::new(), &mut path);
        // The calls that matter are the nearest ones around the place.
        for &around in path.iter().rev().chain([&body.root]) {
            let mut head = around;
            while let ExprKind::Apply(function, _) = body[head].kind {
                head = function;
            }
            let is_argument = !self.watch.places.contains(&around) || site.callee.is_none();
            if is_argument && self.is_concerned(body, head, site) {
                self.watch.heads.insert(head);
            } else if !self.watch.places.contains(&around) || around == body.root {
                self.find_heads(body, around, site);
            }
            if !self.watch.heads.is_empty() {
                break;
            }
        }
    }

    fn find_places(
        &mut self,
        body: &Body,
        expr: ExprId,
        location: Location,
        current: &mut Vec<ExprId>,
        found: &mut Vec<ExprId>,
    ) {
        current.push(expr);
        if body[expr].location == location && self.watch.places.insert(expr) && found.is_empty() {
            found.clone_from(current);
        }
        body.for_each_child(expr, |child| self.find_places(body, child, location, current, found));
        current.pop();
    }

    fn find_heads(&mut self, body: &Body, expr: ExprId, site: &Site) {
        if self.is_concerned(body, expr, site) {
            self.watch.heads.insert(expr);
        } else if !matches!(body[expr].kind, ExprKind::TypeApply(..)) {
            body.for_each_child(expr, |child| self.find_heads(body, child, site));
        }
    }

    /// Whether the expression is a name whose type may have the conjunct that the site is about.
    fn is_concerned(&self, body: &Body, expr: ExprId, site: &Site) -> bool {
        let Some((name, ty)) = self.declared(site.function, body, expr) else { return false };
        site.callee.as_ref() == Some(&name) || site.demanded_by.is_some_and(|it| has_origin(ty, it))
    }

    fn declared(
        &self,
        owner: ValueId,
        body: &Body,
        expr: ExprId,
    ) -> Option<(Name, &'db RefinementType)> {
        let (db, module) = (self.db, self.module);
        let (name, signature) = match body[expr].kind {
            ExprKind::TypeApply(head, _) => return self.declared(owner, body, head),
            ExprKind::Global(it) => (it.name(db).clone(), spec::signature(db, module, it)),
            ExprKind::Constructor(it) => {
                (it.name(db).clone(), spec::constructor_type(db, module, it))
            }
            ExprKind::Local(it) => (body[it].name.clone()?, spec::local_signature(db, owner, it)?),
            _ => return None,
        };
        Some((name, &signature.ty))
    }

    /// Evaluates a watched name.
    pub(crate) fn guard_head(&mut self, expr: ExprId, at: Environment<'db>) -> Result<Value> {
        let function = self.atom(expr, at)?;
        let (owner, body) = self.watch.body.ok_or(UNCHECKABLE)?;
        let (name, _) = self.declared(owner, body, expr).ok_or(UNCHECKABLE)?;
        let contract = match self.watch.contracts.get(&(expr, at.scope)) {
            Some(known) => known.clone()?,
            None => {
                let contract = self.head_contract(owner, expr, at);
                self.watch.contracts.entry((expr, at.scope)).or_insert(contract).clone()?
            }
        };
        let head = if let ExprKind::TypeApply(head, _) = body[expr].kind { head } else { expr };
        let (duty, variables) = match body[head].kind {
            ExprKind::Local(_) => (
                self.watch.local_duty.unwrap_or(Duty::Both),
                self.local_variables(body, at.locals)?,
            ),
            _ => (Duty::Arguments, Link::default()),
        };
        let arguments = Vec::new();
        self.advance(Guard { function, contract, variables, duty, arguments, name: Some(name) })
    }

    fn head_contract(
        &mut self,
        owner: ValueId,
        expr: ExprId,
        at: Environment<'db>,
    ) -> Result<Contract> {
        let (db, body) = (self.db, at.body);
        let (head, types) = match &body[expr].kind {
            ExprKind::TypeApply(head, types) => (*head, self.typing.close(at.scope, types)?),
            _ => (expr, Types::NONE),
        };
        let mut ty = self.declared(owner, body, head).ok_or(UNCHECKABLE)?.1.clone();
        match body[head].kind {
            ExprKind::Global(value) => {
                if let Some(own) = self.instance_signature(value, types) {
                    return self.contract(&own);
                }
            }
            ExprKind::Local(_) => {
                let scope = self.typing.substitution(at.scope).iter();
                let (variables, types): (Vec<_>, Vec<_>) =
                    scope.map(|(it, ty)| (it.clone(), RefinementType::trivial(db, ty))).unzip();
                ty = ty.instantiate(db, &variables, &types);
            }
            _ => {}
        }
        self.contract(&self.specialize(&ty, types))
    }

    /// What the instance's own annotation says of a method, if anything.
    fn instance_signature(&mut self, method: ValueId, types: Types) -> Option<RefinementType> {
        let ValueKind::Method(class) = method.kind(self.db) else { return None };
        let (definition, arguments) = self.implementation(class, method, types)?;
        let signature = spec::signature(self.db, self.module, definition);
        (signature.status != Status::Absent).then(|| self.specialize(&signature.ty, arguments))
    }

    /// The locals in scope, under the names that a local's signature has for them.
    fn local_variables(&mut self, body: &Body, mut locals: Link) -> Result<Link> {
        let mut all = Vec::new();
        while let Some(&(local, value, rest)) = self.heap.locals.first(locals) {
            self.step()?;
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
        (duty, name): (Duty, Option<Name>),
    ) -> Result<Thunk> {
        let node = self.node(contract);
        if node.arrow.is_none() || (node.is_idle && !matches!(duty, Duty::Log(_))) {
            return Ok(value);
        }
        let Ok(function) = self.force(value) else { return Ok(value) };
        let guard = Guard { function, contract, variables, duty, arguments: Vec::new(), name };
        let guarded = self.heap.closure(Function::Guarded(guard));
        Ok(self.heap.done(guarded))
    }

    pub(crate) fn apply_guarded(&mut self, mut guard: Guard, argument: Thunk) -> Result<Value> {
        let (binder, parameter, result) =
            self.node(guard.contract).arrow.clone().ok_or(UNCHECKABLE)?;
        guard.arguments.push((argument, parameter, guard.variables));
        guard.variables = self.heap.variables.bind(guard.variables, binder, argument);
        guard.contract = result;
        self.advance(guard)
    }

    /// Makes the call once it has all of its arguments.
    fn advance(&mut self, guard: Guard) -> Result<Value> {
        if self.node(guard.contract).arrow.is_some() {
            return Ok(self.heap.closure(Function::Guarded(guard)));
        }
        let mut passed: Vec<_> = guard.arguments.iter().map(|it| it.0).collect();
        let inner = match guard.duty {
            _ if self.watch.is_muted => return self.apply_all(guard.function, &passed),
            Duty::Log(types) => {
                self.watch.log.push((types, passed.clone()));
                return self.apply_all(guard.function, &passed);
            }
            Duty::Arguments => Duty::Result,
            Duty::Result => Duty::Arguments,
            Duty::Both => Duty::Both,
        };
        for (&(value, contract, variables), passed) in guard.arguments.iter().zip(&mut passed) {
            if guard.duty != Duty::Result && self.node(contract).arrow.is_none() {
                self.check_in_call(&guard, value, contract, variables, false)?;
            }
            *passed = self.guard(value, contract, variables, (inner, None))?;
        }
        let result = self.apply_all(guard.function, &passed)?;
        if guard.duty != Duty::Arguments && self.watch.was_reached() {
            let value = self.heap.done(result);
            self.check_in_call(&guard, value, guard.contract, guard.variables, true)?;
        }
        Ok(result)
    }

    fn check_in_call(
        &mut self,
        guard: &Guard,
        value: Thunk,
        contract: Contract,
        variables: Link,
        is_result: bool,
    ) -> Result<()> {
        let mut outcome =
            self.check(value, contract, variables, Mode::Seek(self.watch.demanded_by));
        if let Err(Stop::Breached(breach)) = &mut outcome {
            breach.call.get_or_insert_with(|| Call {
                name: guard.name.clone(),
                arguments: guard.arguments.iter().map(|it| (it.0, it.1)).collect(),
                result: is_result.then_some((value, contract)),
            });
        }
        outcome
    }

    /// Runs code that the program itself does not run. Its failures are not the program's.
    pub(crate) fn unobserved<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let was_muted = std::mem::replace(&mut self.watch.is_muted, true);
        let outcome = work(self);
        self.watch.is_muted = was_muted;
        outcome.map_err(|stop| match stop {
            Stop::Crashed(_) => Stop::Unrunnable("its specification uses a function that fails"),
            other => other,
        })
    }
}

pub(crate) fn has_origin(ty: &RefinementType, origin: Location) -> bool {
    !ty.is_trivial()
        && (ty.conjuncts().iter().any(|conjunct| conjunct.origin == Some(origin))
            || ty.shape().children().any(|child| has_origin(child, origin)))
}
