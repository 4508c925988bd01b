//! The entry point: every way to run the code of a module.

use hir::{Db, Location, SourceFile, ValueId};
use spec::{Invariant, RefinementType};

use crate::claims::{refute_definition, refute_from, refute_invariant};
use crate::experiment::{Budget, Experiment, Verdict};
use crate::interpreter::Interpreter;
use crate::observe::{Ending, observe};
use crate::search::refute;
use crate::sweep::{Unfinished, sweep};

/// Runs the code that one module sees. It keeps what it learns about types from run to run.
pub struct Machine<'db> {
    interpreter: Interpreter<'db>,
}

impl<'db> Machine<'db> {
    /// `None` if the bundled library is broken.
    pub fn new(db: &'db dyn Db, module: SourceFile) -> Option<Machine<'db>> {
        Some(Machine { interpreter: Interpreter::new(db, module)? })
    }

    /// The steps taken so far, in all runs.
    pub fn steps(&self) -> u64 {
        self.interpreter.fuel.steps()
    }

    /// Looks for an input that meets the function's precondition and fails as the aim says.
    pub fn refute(&mut self, experiment: &Experiment<'_>, budget: Budget) -> Verdict {
        refute(&mut self.interpreter, experiment, budget)
    }

    /// Like [`Machine::refute`], for a function whose precondition is inferred: its arguments are
    /// taken from runs of its caller.
    pub fn refute_from(
        &mut self,
        caller: &Experiment<'_>,
        ty: &RefinementType,
        budget: Budget,
    ) -> Verdict {
        refute_from(&mut self.interpreter, caller, ty, budget)
    }

    /// Tests a `define` against the code of its function.
    pub fn refute_definition(
        &mut self,
        function: ValueId,
        origin: Location,
        budget: Budget,
    ) -> Verdict {
        refute_definition(&mut self.interpreter, function, origin, budget)
    }

    /// Tests an `invariant`. It uses up the machine, which has to stop assuming invariants.
    pub fn refute_invariant(mut self, invariant: &Invariant, budget: Budget) -> Verdict {
        refute_invariant(&mut self.interpreter, invariant, budget)
    }

    /// Forces what the latest run left suspended. After a search that found a counterexample, that
    /// is the counterexample's run.
    pub fn sweep(&mut self) -> Unfinished {
        sweep(&mut self.interpreter)
    }

    /// The first `most` characters that a function of type `[Int] -> String` gives.
    pub fn observe(&mut self, function: ValueId, list: &[usize], most: usize) -> (String, Ending) {
        observe(&mut self.interpreter, function, list, most)
    }
}
