//! Checks a value against a refinement type, deep into its data.

mod functions;

use hir::Location;
use spec::RefinementType;

use crate::breach::Breach;
use crate::contract::id::Contract;
use crate::form::Form;
use crate::heap::value::{Link, Thunk};
use crate::interpreter::Interpreter;
use crate::stop::{Result, Stop, UNCHECKABLE};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Every conjunct has to be seen to hold.
    Require,
    /// Looks for a false conjunct, and skips those that cannot be run. With a location, only the
    /// conjunct written there is checked.
    Seek(Option<Location>),
}

/// A false conjunct ends a check with [`Stop::Breached`].
pub(crate) struct Checker<'a, 'db> {
    interpreter: &'a mut Interpreter<'db>,
}

impl<'a, 'db> Checker<'a, 'db> {
    pub(crate) fn new(interpreter: &'a mut Interpreter<'db>) -> Self {
        Checker { interpreter }
    }
}

impl Checker<'_, '_> {
    fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.interpreter.fuel.descend()?;
        let result = work(self);
        self.interpreter.fuel.ascend();
        result
    }

    pub(crate) fn check(
        &mut self,
        value: Thunk,
        contract: Contract,
        at: Link,
        mode: Mode,
    ) -> Result<()> {
        let node = self.interpreter.contracts.node(contract);
        if node.is_idle {
            return Ok(());
        }
        self.nested(|this| {
            let at = this.check_conjuncts(value, contract, at, mode)?;
            for &invariant in this.interpreter.unfolder().invariants(node.erased)?.iter() {
                this.check_conjuncts(value, invariant, Link::default(), mode)?;
            }
            let inside = this.check_inside(value, contract, at, mode);
            this.excuse(inside, mode)
        })
    }

    /// Returns `at`, extended with the binding of the value variable.
    pub(crate) fn check_conjuncts(
        &mut self,
        value: Thunk,
        contract: Contract,
        at: Link,
        mode: Mode,
    ) -> Result<Link> {
        let node = self.interpreter.contracts.node(contract);
        let variables = self.interpreter.heap.variables.bind(at, node.ty.value().clone(), value);
        for conjunct in node.ty.conjuncts() {
            if matches!(mode, Mode::Seek(Some(wanted)) if conjunct.origin != Some(wanted)) {
                continue;
            }
            match self.interpreter.terms().holds(&conjunct.term, variables) {
                Ok(true) => {}
                Ok(false) => {
                    let (conjunct, value) = (conjunct.clone(), (value, contract));
                    return Err(Stop::Breached(
                        Breach { conjunct, variables, value, call: None }.into(),
                    ));
                }
                Err(stop) => self.excuse(Err(stop), mode)?,
            }
        }
        Ok(variables)
    }

    /// In `Seek` mode, what cannot be checked is skipped, and makes the run inconclusive.
    fn excuse(&mut self, outcome: Result<()>, mode: Mode) -> Result<()> {
        match outcome {
            Err(stop) if mode != Mode::Require && !matches!(stop, Stop::Breached(_)) => {
                self.interpreter.watch.note_doubt(stop);
                Ok(())
            }
            _ => outcome,
        }
    }

    fn check_inside(
        &mut self,
        value: Thunk,
        whole: Contract,
        mut at: Link,
        mode: Mode,
    ) -> Result<()> {
        let node = self.interpreter.contracts.node(whole);
        let (binders, values) = match &*self.interpreter.typing.form_of_only(node.erased)? {
            Form::Integer(_) | Form::Char | Form::Double | Form::Ratio => return Ok(()),
            Form::Function(..) if mode == Mode::Require => {
                return self.check_input_function(value, whole, at);
            }
            Form::Function(..) | Form::Action | Form::Opaque => {
                let is_unrefined_inside =
                    node.ty.shape().children().all(RefinementType::is_trivial);
                return if is_unrefined_inside { Ok(()) } else { Err(UNCHECKABLE) };
            }
            Form::Collection(_) => (self.interpreter.unfolder().fields(whole, None)?, vec![value]),
            Form::Stored(storage) => (
                self.interpreter.unfolder().fields(whole, None)?,
                vec![self.interpreter.freeze(storage, value)?],
            ),
            Form::Newtype(id, _) => {
                (self.interpreter.unfolder().fields(whole, Some(*id))?, vec![value])
            }
            Form::List(_) | Form::Data(_) => {
                let data = self.interpreter.data(value)?;
                (
                    self.interpreter.unfolder().fields(whole, Some(data.constructor))?,
                    self.interpreter.heap.fields(data).to_vec(),
                )
            }
        };
        for ((binder, contract), value) in binders.iter().zip(values) {
            self.check(value, *contract, at, mode)?;
            at = self.interpreter.heap.variables.bind(at, binder.clone(), value);
        }
        Ok(())
    }
}
