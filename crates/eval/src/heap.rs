//! Values, suspended computations and environments. They live in arenas that each run empties, so
//! cycles cost nothing and no destructor recurses.

pub(crate) mod value;

use hir::ConstructorId;
use types::{Body, ExprId, LocalId, PatternId, TypeVariable};

use crate::guard::Guard;
use crate::heap::value::{Data, FunctionId, Link, Thunk, Value};
use crate::native::Native;
use crate::typing::ids::{Scope, Types};

#[derive(Clone, Copy)]
pub(crate) enum Cell<'db> {
    Done(Value),
    Running,
    Code(ExprId, Environment<'db>),
    Apply(Thunk, Thunk),
    /// One variable of a pattern that is matched lazily.
    Part(PatternId, LocalId, Thunk, Environment<'db>),
}

#[derive(Clone)]
pub(crate) enum Function<'db> {
    Lambda(LocalId, ExprId, Environment<'db>),
    TypeLambda(&'db [TypeVariable], ExprId, Environment<'db>),
    /// It has fewer arguments than it takes.
    Native(Native, Vec<Thunk>),
    Guarded(Guard),
    /// An action that checks what it yields.
    GuardedAction(Guard),
    /// A lambda of the logic, with its variables.
    Abstraction(logic::Term, Link),
}

#[derive(Clone, Copy)]
pub(crate) struct Environment<'db> {
    pub(crate) body: &'db Body,
    pub(crate) scope: Scope,
    pub(crate) locals: Link,
}

/// Bindings that share their tails.
pub(crate) struct Chains<K>(Vec<(K, Thunk, Link)>);

#[derive(Default)]
pub(crate) struct Heap<'db> {
    cells: Vec<Cell<'db>>,
    fields: Vec<Thunk>,
    functions: Vec<Function<'db>>,
    pub(crate) locals: Chains<LocalId>,
    pub(crate) variables: Chains<logic::Variable>,
}

impl<'db> Heap<'db> {
    pub(crate) fn clear(&mut self) {
        self.cells.clear();
        self.fields.clear();
        self.functions.clear();
        self.locals.0.clear();
        self.variables.0.clear();
    }

    pub(crate) fn suspend(&mut self, cell: Cell<'db>) -> Thunk {
        self.cells.push(cell);
        Thunk(self.cells.len() as u32 - 1)
    }

    /// The thunk that was made after so many others.
    pub(crate) fn thunk(&self, position: usize) -> Option<Thunk> {
        (position < self.cells.len()).then_some(Thunk(position as u32))
    }

    pub(crate) fn done(&mut self, value: Value) -> Thunk {
        self.suspend(Cell::Done(value))
    }

    pub(crate) fn cell(&mut self, thunk: Thunk) -> &mut Cell<'db> {
        &mut self.cells[thunk.0 as usize]
    }

    pub(crate) fn data(&mut self, id: ConstructorId, types: Types, fields: &[Thunk]) -> Value {
        let first = self.fields.len() as u32;
        self.fields.extend_from_slice(fields);
        Value::Data(Data { constructor: id, types, first, arity: fields.len() as u32 })
    }

    pub(crate) fn fields(&self, data: Data) -> &[Thunk] {
        &self.fields[data.first as usize..(data.first + data.arity) as usize]
    }

    pub(crate) fn closure(&mut self, function: Function<'db>) -> Value {
        self.functions.push(function);
        Value::Function(FunctionId(self.functions.len() as u32 - 1))
    }

    pub(crate) fn native(&mut self, native: Native) -> Value {
        self.closure(Function::Native(native, Vec::new()))
    }

    pub(crate) fn function(&self, id: FunctionId) -> &Function<'db> {
        &self.functions[id.0 as usize]
    }
}

impl<K> Default for Chains<K> {
    fn default() -> Self {
        Chains(Vec::new())
    }
}

impl<K: PartialEq> Chains<K> {
    pub(crate) fn bind(&mut self, rest: Link, key: K, value: Thunk) -> Link {
        self.0.push((key, value, rest));
        Link(Some(self.0.len() as u32 - 1))
    }

    pub(crate) fn find(&self, mut link: Link, key: &K) -> Option<Thunk> {
        while let Link(Some(index)) = link {
            let (bound, value, rest) = &self.0[index as usize];
            if bound == key {
                return Some(*value);
            }
            link = *rest;
        }
        None
    }

    /// The innermost binding, and the rest.
    pub(crate) fn first(&self, link: Link) -> Option<&(K, Thunk, Link)> {
        self.0.get(link.0? as usize)
    }
}
