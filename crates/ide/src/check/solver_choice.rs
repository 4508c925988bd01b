//! Tells a module that asks for a solver when another one checked it.

use hir::{Code, Problem, ProblemKind, SourceFile};

use super::findings::Findings;
use crate::{Analysis, Checker};

impl Checker {
    pub(super) fn missing_solver(&self, analysis: &Analysis, module: SourceFile) -> Findings {
        let problem = || {
            let wanted = refine::solver_of(&analysis.db, module)?;
            let used = self.verifier()?.solver_for(wanted);
            let location = hir::solver_location(&analysis.db, module).filter(|_| used != wanted)?;
            let (wanted, used) = (wanted.name(), used.name());
            let message =
                format!("{wanted} is not on `PATH`, so this module was checked with {used}");
            Some(Problem::new(location, ProblemKind::Ignored, Code::IgnoredAnnotation, message))
        };
        Findings::record(analysis, module, &[], |recorder| {
            problem().iter().for_each(|problem| recorder.problem(problem, None));
        })
    }
}
