//! Carries out the actions of `IO` and `ST` on the run's own world. The library's models build
//! every other action from these.

use hir::{ConstructorId, Definition};

use super::Interpreter;
use crate::breach::{Breach, Callee};
use crate::form::Layout;
use crate::heap::Function;
use crate::heap::value::{Thunk, Value};
use crate::native::Native;
use crate::native::effect::Effect;
use crate::stop::{Crash, Result, Stop};
use crate::typing::ids::Types;

impl Interpreter<'_> {
    /// What the action yields, not yet evaluated.
    pub(crate) fn perform(&mut self, action: Thunk) -> Result<Thunk> {
        self.nested(|this| {
            let action = this.force(action)?;
            this.perform_value(action)
        })
    }

    /// Loops on the last action of a sequence.
    pub(crate) fn perform_value(&mut self, mut action: Value) -> Result<Thunk> {
        loop {
            self.fuel.step()?;
            let Value::Function(id) = action else { return Err(Stop::ILL_TYPED) };
            let (effect, arguments) = match self.heap.function(id).clone() {
                Function::Native(Native::Effect(effect), arguments) => (effect, arguments),
                Function::GuardedAction(guard) => {
                    return self.nested(|this| this.perform_guarded(&guard));
                }
                _ => return Err(Stop::ILL_TYPED),
            };
            action = match (effect, arguments.as_slice()) {
                (Effect::Bind, &[first, next]) => {
                    let yielded = self.perform(first)?;
                    let next = self.force(next)?;
                    self.apply(next, yielded)?
                }
                (Effect::Intercept, &[attempt, handler, divided, called_error, other]) => {
                    match self.perform(attempt) {
                        Ok(yielded) => return Ok(yielded),
                        Err(stop) => self.recover(stop, handler, [divided, called_error, other])?,
                    }
                }
                _ => return self.perform_simple(effect, &arguments),
            };
        }
    }

    fn perform_simple(&mut self, effect: Effect, arguments: &[Thunk]) -> Result<Thunk> {
        let yielded = match (effect, arguments) {
            (Effect::Return, &[value]) => return Ok(value),
            (Effect::NewCell, &[contents]) => self.world.new_cell(contents),
            (Effect::NewCells, &[count, contents]) => {
                let mut cells = Vec::new();
                for _ in 0..self.integer(count)? {
                    self.fuel.step()?;
                    cells.push(self.thaw(Layout::Reference, contents)?);
                }
                self.list(&cells)?
            }
            (Effect::ReadCells, &[cells]) => return self.freeze_list(cells),
            (Effect::ReadCell, &[cell]) => return self.cell(cell).copied(),
            (Effect::WriteCell, &[cell, contents]) => {
                *self.cell(cell)? = contents;
                self.unit()
            }
            (Effect::Output, &[text]) => {
                let mut rest = text;
                while let Some((character, tail)) = self.uncons(rest)? {
                    self.force(character)?;
                    rest = tail;
                }
                self.unit()
            }
            (Effect::Open(source), &[name]) => {
                let name = self.text(name)?;
                self.watch.note_source(source);
                self.world.open(source, name)?
            }
            (Effect::WriteFile, &[path]) => {
                let path = self.text(path)?;
                self.world.write_file(&path)?;
                self.unit()
            }
            _ => return Err(Stop::ILL_TYPED),
        };
        Ok(self.heap.done(yielded))
    }

    pub(crate) fn cell(&mut self, cell: Thunk) -> Result<&mut Thunk> {
        let number = self.integer(cell)?;
        self.world.cell(number)
    }

    fn unit(&mut self) -> Value {
        self.heap.data(ConstructorId::tuple(self.program.db, 0), Types::NONE, &[])
    }

    /// The action that follows a failure. Each of `recoveries` is a `Maybe` of one.
    fn recover(&mut self, stop: Stop, handler: Thunk, recoveries: [Thunk; 3]) -> Result<Value> {
        let [divided, called_error, other] = recoveries;
        let recovery = match &stop {
            Stop::Raised(Some(exception)) => {
                let handler = self.force(handler)?;
                return self.apply(handler, *exception);
            }
            Stop::Crashed(Crash::DivisionByZero) => divided,
            Stop::Crashed(Crash::Error(_)) => called_error,
            Stop::Crashed(_) | Stop::Raised(None) => other,
            Stop::Breached(breach) if self.would_throw(breach) => other,
            Stop::Breached(_) | Stop::Exhausted | Stop::Unrunnable(_) => return Err(stop),
        };
        let recovery = self.data(recovery)?;
        match *self.heap.fields(recovery) {
            [action] => self.force(action),
            _ => Err(stop),
        }
    }

    /// Whether the breached precondition is a library function's or a selector's. GHC would throw
    /// there, as in `head []`, and a handler may catch that. It cannot catch a breach of the
    /// program's own specifications.
    fn would_throw(&self, breach: &Breach) -> bool {
        let callee = breach.call.as_ref().and_then(|call| call.callee.as_ref());
        matches!(callee, Some(Callee::Global(Definition::Value(function)))
            if !function.file(self.program.db).is_source(self.program.db)
                || matches!(function.kind(self.program.db), hir::ValueKind::Field(_)))
    }
}
