//! Makes random well-typed programs, and fits specifications to what they do.
//!
//! A random postcondition would nearly always be plainly false. So a [`Draft`] has only
//! preconditions; GHC runs it, and [`Draft::finish`] writes postconditions from what was seen.
//! [`composition`] and [`machine`] make the other styles of program.

mod chance;
pub(super) mod composition;
mod data_type;
mod expression;
mod function;
mod grammar;
pub(super) mod machine;
mod observations;
mod parameters;
mod postcondition;
mod setting;
mod signature;
mod witness;

use fastrand::Rng;

use super::sources::Module;
use chance::{percent, pick};
use data_type::DataType;
use function::Function;
pub(super) use observations::Run;
use postcondition::{Fault, Postcondition};
use setting::Setting;

const IMPORTS: &str = "\
import Data.List (sort)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromJust, fromMaybe, isJust)
import Data.Set (Set)
import qualified Data.Set as Set
";

pub(super) struct Draft {
    name: String,
    random: Rng,
    setting: Setting,
    /// Each calls only itself and those before it.
    functions: Vec<Function>,
}

pub(super) struct Program {
    pub(super) module: Module,
    /// Whether it is another program's companion, and is not counted among the programs.
    pub(super) is_witness: bool,
    /// Whether a recursive call was written with no decrease. In any other program, a run that
    /// uses up its fuel is only slow.
    pub(super) may_loop: bool,
}

impl Draft {
    pub(super) fn new(seed: u64) -> Draft {
        let mut random = Rng::with_seed(seed);
        let setting = Setting::new(&mut random);
        let mut functions = Vec::new();
        for name in ["first", "second", "third"].iter().take(*pick(&mut random, &[1, 2, 2, 3])) {
            functions.push(Function::new(name, &setting, &functions, &mut random));
        }
        Draft { name: format!("Program{seed}"), random, setting, functions }
    }

    pub(super) fn module(&self) -> Module {
        self.module_with(&vec![Postcondition::default(); self.functions.len()])
    }

    /// Each function's name, and a `define` of the terms to record for each of its runs.
    pub(super) fn observations(&self) -> impl Iterator<Item = (&str, String)> {
        self.functions.iter().map(|function| (function.signature.name, function.observer()))
    }

    /// Takes the runs of each function that returned. A draft that did not always return is
    /// faulty already; of the others, some get a false postcondition, and all get a witness.
    pub(super) fn finish(mut self, runs: &[Vec<Run>], always_returned: bool) -> Vec<Program> {
        let witness = self.witness(runs).filter(|_| always_returned);
        let random = &mut self.random;
        let faulty = (always_returned && percent(random, 35)).then(|| random.usize(..runs.len()));
        let fit = |(index, (function, runs)): (usize, (&Function, &Vec<Run>))| {
            if !always_returned && percent(random, 60) {
                // With no postcondition to fail, the checker must find the crash itself.
                return Postcondition::default();
            }
            let fault = (faulty == Some(index)).then(|| *pick(random, Fault::WEIGHTED));
            Postcondition::fit(&function.observations, runs, fault, random)
        };
        let postconditions: Vec<_> = self.functions.iter().zip(runs).enumerate().map(fit).collect();
        let may_loop = self.functions.iter().any(|function| function.may_loop);
        let program =
            Program { module: self.module_with(&postconditions), is_witness: false, may_loop };
        let witness = witness.map(|module| Program { module, is_witness: true, may_loop });
        [program].into_iter().chain(witness).collect()
    }

    fn module_with(&self, postconditions: &[Postcondition]) -> Module {
        let mut parts = vec![format!("module {} where\n", self.name), IMPORTS.to_owned()];
        parts.extend(self.setting.data_type.iter().map(DataType::declarations));
        parts.extend(
            self.functions
                .iter()
                .zip(postconditions)
                .map(|(function, post)| function.specification(post) + &function.definition()),
        );
        Module { name: self.name.clone(), text: parts.join("\n") }
    }
}
