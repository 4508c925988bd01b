//! Evaluates Core by need.
//!
//! The interpreter has no tables of its own: it brings together the parts that have them. It calls
//! the checker at a guarded call, which evaluates refinements, which may run code again.

mod actions;
mod derived;
mod guarded;
mod matching;
mod overflow;
mod primitives;
mod storage;
mod values;

use hir::{ConstructorId, Db, KnownValue, SourceFile, ValueId};
use spec::RefinementType;
use types::{ExprId, ExprKind};

use crate::aim::Aim;
use crate::check::Checker;
use crate::contract::{Contracts, Unfolder};
use crate::fuel::Fuel;
use crate::globals::{Globals, Target};
use crate::guard::Duty;
use crate::heap::value::{Data, Link, Thunk, Value};
use crate::heap::{Cell, Environment, Function, Heap};
use crate::interpreter::derived::Deriver;
use crate::meaning::Meanings;
use crate::native::Native;
use crate::program::Program;
use crate::refinement::Terms;
use crate::stop::{OVERFLOW, Result, Stop};
use crate::typing::Typing;
use crate::typing::ids::Types;
use crate::watch::Watch;
use crate::world::World;

pub(crate) struct Interpreter<'db> {
    pub(crate) program: Program<'db>,
    pub(crate) fuel: Fuel<'db>,
    pub(crate) heap: Heap<'db>,
    pub(crate) world: World,
    pub(crate) typing: Typing<'db>,
    pub(crate) meanings: Meanings,
    pub(crate) contracts: Contracts,
    pub(crate) watch: Watch<'db>,
    globals: Globals<'db>,
    known: Known,
}

struct Known {
    nil: ConstructorId,
    cons: ConstructorId,
    pair: ConstructorId,
    /// `False` and `True`.
    truths: [ConstructorId; 2],
}

impl<'db> Interpreter<'db> {
    /// `None` if the bundled library is broken.
    pub(crate) fn new(db: &'db dyn Db, module: SourceFile) -> Option<Interpreter<'db>> {
        let truths = &types::data_info(db, types::bool_type(db).as_data()?.0).constructors;
        let program = Program::new(db, module);
        Some(Interpreter {
            program,
            fuel: Fuel::new(db),
            heap: Heap::default(),
            world: World::default(),
            typing: Typing::new(program),
            meanings: Meanings::default(),
            contracts: Contracts::default(),
            watch: Watch::new(program, &Aim::Promise),
            globals: Globals::default(),
            known: Known {
                nil: ConstructorId::nil(db),
                cons: ConstructorId::cons(db),
                pair: ConstructorId::tuple(db, 2),
                truths: truths.as_slice().try_into().ok()?,
            },
        })
    }

    pub(crate) fn aim_at(&mut self, aim: &Aim) {
        self.watch = Watch::new(self.program, aim);
    }

    /// Begins a run. Every value is forgotten, and what is known about types is kept.
    pub(crate) fn restart(&mut self, fuel: u64) {
        self.heap.clear();
        self.world = World::default();
        self.globals.forget_values();
        self.watch.restart();
        self.fuel.restart(fuel);
    }

    pub(crate) fn checker(&mut self) -> Checker<'_, 'db> {
        Checker::new(self)
    }

    pub(crate) fn terms(&mut self) -> Terms<'_, 'db> {
        Terms::new(self)
    }

    pub(crate) fn unfolder(&mut self) -> Unfolder<'_, 'db> {
        self.contracts.unfolder(&mut self.typing, &mut self.fuel)
    }

    /// Counts a step and a level of depth, so that no recursion over values overflows the stack.
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.fuel.descend()?;
        let result = work(self);
        self.fuel.ascend();
        result
    }

    pub(crate) fn force(&mut self, thunk: Thunk) -> Result<Value> {
        let cell = *self.heap.cell(thunk);
        if let Cell::Done(value) = cell {
            return Ok(value);
        }
        *self.heap.cell(thunk) = Cell::Running;
        let result = self.nested(|this| match cell {
            Cell::Done(value) => Ok(value),
            Cell::Running => Err(Stop::Exhausted),
            Cell::Code(expr, environment) => this.evaluate(expr, environment),
            Cell::Apply(function, argument) => {
                let function = this.force(function)?;
                this.apply(function, argument)
            }
            Cell::Part(pattern, local, whole, environment) => {
                this.part(pattern, local, whole, environment)
            }
        });
        // On failure the cell is restored: a check may force a value that the program never needs,
        // and the run then goes on.
        *self.heap.cell(thunk) = result.as_ref().map_or(cell, |value| Cell::Done(*value));
        result
    }

    pub(crate) fn delay(&mut self, expr: ExprId, environment: Environment<'db>) -> Thunk {
        if let ExprKind::Local(local) = environment.body[expr].kind
            && !self.watch.is_on(environment.body)
            && let Some(thunk) = self.heap.locals.find(environment.locals, &local)
        {
            return thunk;
        }
        let thunk = self.heap.suspend(Cell::Code(expr, environment));
        self.watch.note_suspended(environment.body, expr, thunk);
        thunk
    }

    pub(crate) fn evaluate_inner(&mut self, expr: ExprId, at: Environment<'db>) -> Result<Value> {
        self.nested(|this| this.evaluate(expr, at))
    }

    /// Loops on tail calls.
    fn evaluate(&mut self, mut expr: ExprId, mut at: Environment<'db>) -> Result<Value> {
        loop {
            self.fuel.step()?;
            if self.watch.is_on(at.body) && self.watch.visit(expr) {
                return self.guard_head(expr, at);
            }
            (expr, at) = match &at.body[expr].kind {
                ExprKind::Apply(function, argument) => {
                    let argument = self.delay(*argument, at);
                    let function = self.evaluate_inner(*function, at)?;
                    let Value::Function(id) = function else { return Err(Stop::ILL_TYPED) };
                    let &Function::Lambda(local, body, closed) = self.heap.function(id) else {
                        return self.apply(function, argument);
                    };
                    (body, self.bind(closed, local, argument))
                }
                ExprKind::TypeLambda(variables, inner) if variables.is_empty() => (*inner, at),
                ExprKind::Let(group, inner) => (*inner, self.bind_group(group, at)?),
                ExprKind::Match(matching) => self.select(matching, at.body[expr].location, at)?,
                _ => return self.atom(expr, at),
            };
        }
    }

    /// An expression that makes no tail call.
    pub(crate) fn atom(&mut self, expr: ExprId, at: Environment<'db>) -> Result<Value> {
        let node = &at.body[expr];
        match &node.kind {
            ExprKind::Local(local) => {
                let thunk = self.heap.locals.find(at.locals, local).ok_or(Stop::ILL_TYPED)?;
                self.force(thunk)
            }
            ExprKind::Global(value) => self.global_at(*value, Types::NONE, node.location),
            ExprKind::Constructor(id) => self.constructor(*id, Types::NONE),
            // The message that `do` passes to `fail` depends on the compiler and the file's path.
            ExprKind::Literal(_) if matches!(node.location.node, hir::Node::Pattern(_)) => {
                Err(Stop::Unrunnable("it uses the message of a pattern that failed"))
            }
            ExprKind::Literal(literal) => {
                let ty = self.typing.close(at.scope, std::slice::from_ref(&node.ty))?;
                self.oversized_literal(literal, ty, node.location)
                    .unwrap_or_else(|| self.literal(literal, ty))
            }
            ExprKind::List(elements) => {
                let elements: Vec<_> =
                    elements.iter().map(|element| self.delay(*element, at)).collect();
                self.list(&elements)
            }
            ExprKind::TypeApply(head, types) => {
                let types = self.typing.close(at.scope, types)?;
                match at.body[*head].kind {
                    ExprKind::Global(value) => {
                        self.global_at(value, types, at.body[*head].location)
                    }
                    ExprKind::Constructor(id) => self.constructor(id, types),
                    _ => {
                        let function = self.evaluate_inner(*head, at)?;
                        self.apply_types(function, types)
                    }
                }
            }
            ExprKind::TypeLambda(variables, inner) => {
                Ok(self.heap.closure(Function::TypeLambda(variables, *inner, at)))
            }
            ExprKind::Lambda(local, inner) => {
                Ok(self.heap.closure(Function::Lambda(*local, *inner, at)))
            }
            _ => Err(Stop::ILL_TYPED),
        }
    }

    fn apply_types(&mut self, function: Value, types: Types) -> Result<Value> {
        if types == Types::NONE {
            return Ok(function);
        }
        let Value::Function(id) = function else { return Err(Stop::ILL_TYPED) };
        let (variables, inner, at) = match *self.heap.function(id) {
            Function::TypeLambda(variables, inner, at) => (variables, inner, at),
            // An input that is polymorphic is the same at every type.
            Function::Native(Native::Identity | Native::Constant(_), _) => return Ok(function),
            _ => return Err(Stop::ILL_TYPED),
        };
        let scope = self.typing.extend(at.scope, variables, types);
        self.evaluate_inner(inner, Environment { scope, ..at })
    }

    pub(crate) fn apply(&mut self, function: Value, argument: Thunk) -> Result<Value> {
        let Value::Function(id) = function else { return Err(Stop::ILL_TYPED) };
        self.nested(|this| match this.heap.function(id).clone() {
            Function::Lambda(local, body, closed) => {
                let at = this.bind(closed, local, argument);
                this.evaluate(body, at)
            }
            Function::TypeLambda(..) | Function::GuardedAction(_) => Err(Stop::ILL_TYPED),
            Function::Native(native, mut arguments) => {
                arguments.push(argument);
                this.apply_native(native, arguments)
            }
            Function::Abstraction(lambda, at) => {
                this.terms().apply_abstraction(&lambda, at, argument)
            }
            Function::Guarded(guard) => this.apply_guarded(guard, argument),
        })
    }

    pub(crate) fn apply_all(&mut self, function: Value, arguments: &[Thunk]) -> Result<Value> {
        arguments.iter().try_fold(function, |function, argument| self.apply(function, *argument))
    }

    fn apply_native(&mut self, native: Native, arguments: Vec<Thunk>) -> Result<Value> {
        match (native, arguments.as_slice()) {
            (Native::Identity, &[only]) => self.force(only),
            (Native::Constant(result), _) => self.force(result),
            (Native::Shift(by), &[only]) => {
                let sum =
                    self.integer(only)?.checked_add(by).filter(|sum| i64::try_from(*sum).is_ok());
                sum.map(Value::Int).ok_or(OVERFLOW)
            }
            (Native::Step(key, first, second), &[only]) => {
                let is_key = self.integer(only)? == key;
                self.force(if is_key { first } else { second })
            }
            (Native::Selector(field), &[record]) => self.field(field, record),
            (Native::Constructor(id, types), fields)
                if fields.len() == types::constructor_info(self.program.db, id).fields.len() =>
            {
                self.construct(id, types, fields)
            }
            (Native::Primitive(primitive), all) if all.len() == primitive.arity => {
                self.primitive(primitive, all)
            }
            (Native::Checked(operation), all) if all.len() == operation.arity(self.program.db) => {
                self.checked(operation, all)
            }
            (Native::Derived(method, ty), all) if all.len() == method.arity() => {
                Deriver::new(self).derived(method, ty, all)
            }
            _ => Ok(self.heap.closure(Function::Native(native, arguments))),
        }
    }

    pub(crate) fn truth(&mut self, truth: bool) -> Value {
        self.heap.data(self.known.truths[usize::from(truth)], Types::NONE, &[])
    }

    pub(crate) fn is_true(&self, value: Value) -> Result<bool> {
        match value {
            Value::Data(Data { constructor, .. }) if self.known.truths.contains(&constructor) => {
                Ok(constructor == self.known.truths[1])
            }
            _ => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn global(&mut self, value: ValueId, types: Types) -> Result<Value> {
        if let Some(thunk) = self.globals.value(value, types) {
            return self.force(thunk);
        }
        let cell = match self.globals.target(&mut self.typing, &mut self.fuel, value, types)? {
            Target::Code(body, expr, scope) => {
                Cell::Code(expr, Environment { body, scope, locals: Link::default() })
            }
            Target::Native(native) => Cell::Done(self.heap.native(native)),
            Target::Derived(constant, ty) => {
                Cell::Done(self.nested(|this| Deriver::new(this).derived(constant, ty, &[]))?)
            }
        };
        let mut thunk = self.heap.suspend(cell);
        if self.watch.logs(value) {
            let ty = types::value_type(self.program.db, value).instantiate(self.typing.list(types));
            let trivial = RefinementType::trivial(self.program.db, &ty);
            let contract = self.unfolder().contract(&trivial)?;
            thunk = self.guard(thunk, contract, Link::default(), (Duty::Log(types), None))?;
        }
        self.globals.remember_value(value, types, thunk);
        self.force(thunk)
    }

    /// Calls a method of one of the basic classes.
    pub(crate) fn call_method(
        &mut self,
        method: KnownValue,
        types: Types,
        arguments: &[Thunk],
    ) -> Result<Value> {
        let function = self.global(method.id(self.program.db), types)?;
        self.apply_all(function, arguments)
    }

    /// Runs code that the program itself does not run. Its failures are not the program's.
    pub(crate) fn unobserved<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let was_muted = self.watch.set_muted(true);
        let outcome = work(self);
        self.watch.set_muted(was_muted);
        outcome.map_err(|stop| match stop {
            Stop::Crashed(_) => Stop::Unrunnable("its specification uses a function that fails"),
            other => other,
        })
    }
}
