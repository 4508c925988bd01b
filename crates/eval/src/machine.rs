//! Evaluates Core by need.

use hir::{ConstructorId, Db, Location, SourceFile, ValueId};
use types::{ExprId, ExprKind};

use crate::contract::{Breach, Contracts};
use crate::form::Forms;
use crate::globals::Globals;
use crate::heap::{Cell, Data, Environment, Function, Heap, Native, Thunk, Value};
use crate::refinement::Meanings;
use crate::typing::{Types, Typing};
use crate::values::OVERFLOW;
use crate::watch::{Observations, Watch};

/// How many evaluations may wait on each other. Each takes a few kilobytes of stack at most.
const DEEPEST: u32 = 5_000;
/// How many steps pass between looks at whether the work is cancelled.
const POLL_INTERVAL: u64 = 1 << 10;

pub(crate) type Result<T> = std::result::Result<T, Stop>;

/// Why evaluation gave no value.
#[derive(Clone)]
pub(crate) enum Stop {
    /// Out of fuel or of stack.
    Exhausted,
    /// What GHC would do is not known, for this reason.
    Unrunnable(&'static str),
    /// By `undefined` or an exception, which no proof rules out. It holds the `SomeException`, if
    /// that is known.
    Raised(Option<Thunk>),
    Crashed(Crash),
    Breached(Box<Breach>),
}

#[derive(Clone, Copy)]
pub(crate) enum Crash {
    /// A call of `error`, with its message.
    Error(Thunk),
    /// No clause of the match, or not the lazy pattern, at this place applies.
    Unmatched(Location),
    MissingField(ValueId),
    /// Neither the instance nor its class defines the method.
    MissingMethod(ValueId),
    DivisionByZero,
    Overflow,
}

impl Stop {
    pub(crate) const ILL_TYPED: Stop = Stop::Unrunnable("it uses code that has errors");
}

/// Runs the code that one module sees. It keeps what it learns about types from run to run.
///
/// Each step allocates little, so fuel bounds memory as well as time.
pub struct Machine<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) module: SourceFile,
    pub(crate) has_machine_numbers: bool,
    pub(crate) heap: Heap<'db>,
    pub(crate) typing: Typing<'db>,
    pub(crate) globals: Globals<'db>,
    pub(crate) forms: Forms,
    pub(crate) meanings: Meanings,
    pub(crate) contracts: Contracts,
    pub(crate) watch: Watch<'db>,
    pub(crate) known: Known,
    /// Steps taken in all runs, and the count at which this run stops.
    pub(crate) steps: u64,
    pub(crate) limit: u64,
    depth: u32,
}

pub(crate) struct Known {
    pub(crate) nil: ConstructorId,
    pub(crate) cons: ConstructorId,
    pub(crate) pair: ConstructorId,
    /// `False` and `True`.
    truths: [ConstructorId; 2],
}

impl<'db> Machine<'db> {
    /// `None` if the bundled library is broken.
    pub fn new(db: &'db dyn Db, module: SourceFile) -> Option<Machine<'db>> {
        let truths = &types::data_info(db, types::bool_type(db).as_data()?.0).constructors;
        Some(Machine {
            db,
            module,
            has_machine_numbers: spec::has_machine_numbers(db, module),
            heap: Heap::default(),
            typing: Typing::new(db, module),
            globals: Globals::default(),
            forms: Forms::default(),
            meanings: Meanings::default(),
            contracts: Contracts::default(),
            watch: Watch::default(),
            known: Known {
                nil: ConstructorId::nil(db),
                cons: ConstructorId::cons(db),
                pair: ConstructorId::tuple(db, 2),
                truths: truths.as_slice().try_into().ok()?,
            },
            steps: 0,
            limit: 0,
            depth: 0,
        })
    }

    /// The steps taken so far, in all runs.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Forgets every value.
    pub(crate) fn restart(&mut self, fuel: u64) {
        self.heap.clear();
        self.globals.forget_values();
        self.watch.run = Observations::default();
        (self.limit, self.depth) = (self.steps + fuel, 0);
    }

    pub(crate) fn step(&mut self) -> Result<()> {
        self.steps += 1;
        if self.steps.is_multiple_of(POLL_INTERVAL) {
            self.db.unwind_if_revision_cancelled();
        }
        if self.steps > self.limit { Err(Stop::Exhausted) } else { Ok(()) }
    }

    /// Every recursion over values passes through here.
    pub(crate) fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.step()?;
        if self.depth >= DEEPEST {
            return Err(Stop::Exhausted);
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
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
        // A check may force a value that the program itself never needs, and go on if that fails.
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
            self.step()?;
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
            ExprKind::Literal(literal) => {
                let ty = self.typing.close(at.scope, std::slice::from_ref(&node.ty))?;
                self.oversized_literal(literal, ty, node.location)
                    .unwrap_or_else(|| self.literal(literal, ty))
            }
            ExprKind::List(elements) => {
                let elements: Vec<_> = elements.iter().map(|it| self.delay(*it, at)).collect();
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
            Function::Abstraction(lambda, at) => this.apply_abstraction(&lambda, at, argument),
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
                    self.integer(only)?.checked_add(by).filter(|it| i64::try_from(*it).is_ok());
                sum.map(Value::Int).ok_or(OVERFLOW)
            }
            (Native::Step(key, first, second), &[only]) => {
                let is_key = self.integer(only)? == key;
                self.force(if is_key { first } else { second })
            }
            (Native::Selector(field), &[record]) => self.field(field, record),
            (Native::Constructor(id, types), fields)
                if fields.len() == types::constructor_info(self.db, id).fields.len() =>
            {
                self.construct(id, types, fields)
            }
            (Native::Primitive(primitive), all) if all.len() == primitive.arity => {
                self.primitive(primitive, all)
            }
            (Native::Checked(operation), all) if all.len() == operation.arity(self.db) => {
                self.checked(operation, all)
            }
            (Native::Derived(method, ty), all) if all.len() == method.arity() => {
                self.derived(method, ty, all)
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
}
