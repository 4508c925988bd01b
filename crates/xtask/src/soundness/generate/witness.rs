//! A program's companion, which claims that some of the program's runs cannot happen.
//!
//! Its functions have no specifications, so the checker infers all that it can of them. The
//! claim is false, and is proved if the checker misjudges even one of the runs.

use super::grammar::Type;
use super::observations::Run;
use super::{Draft, IMPORTS};
use crate::soundness::sources::Module;

const RUNS_PER_FUNCTION: usize = 6;

impl Draft {
    /// Absent if no run can be written down.
    pub(super) fn witness(&self, runs: &[Vec<Run>]) -> Option<Module> {
        let mut equations = Vec::new();
        for (function, runs) in self.functions.iter().zip(runs) {
            if function
                .signature
                .parameters
                .iter()
                .all(|parameter| parameter.variable.ty != Type::Function)
            {
                let short = runs.iter().filter(|run| run.equation.len() < 100);
                let equation = |run: &Run| format!("{} {}", function.signature.name, run.equation);
                equations.extend(short.take(RUNS_PER_FUNCTION).map(equation));
            }
        }
        let name = format!("{}Witness", self.name);
        let mut parts = vec![format!("module {name} (witness) where\n"), IMPORTS.to_owned()];
        parts.extend(self.setting.data_type.iter().map(|data_type| data_type.declarations()));
        parts.extend(self.functions.iter().map(|function| function.definition()));
        parts.push(format!(
            "{{-@ witness :: {{v:Bool | not v}} @-}}\nwitness :: Bool\nwitness =\n  {}\n",
            equations.join("\n    && ")
        ));
        (!equations.is_empty()).then(|| Module { name, text: parts.join("\n") })
    }
}
