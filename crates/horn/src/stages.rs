//! The order of attempts. Each is dearer than the one before, and sees only the goals that are left.
//!
//! A goal may be proved under any solution of the unknowns: the conjunction of solutions is one too.

use limits::effort;
use logic::System;
use smt::{Error, Result, Session};

use crate::abstraction::{self, Inference};
use crate::context::Context;
use crate::eliminate::Elimination;
use crate::qualifiers::Reach;
use crate::tree::{ROOT, Tree};
use crate::{Outcome, goals, sift, trials};

pub(crate) fn solve(
    system: &System,
    tree: &mut Tree,
    session: &mut Session<'_>,
) -> Result<Outcome> {
    session.is_decisive = false;
    let mut stages = Stages { system, tree, session };
    stages.try_without_unknowns()?;
    stages.try_short_solutions()?;
    let Some(elimination) = stages.try_few_candidates()? else { return stages.abandon_inference() };
    let earlier_queries = stages.session.statistics().queries;
    let Some((mut outcome, may_improve)) = stages.decide(elimination, Reach::Usual)? else {
        return stages.abandon_inference();
    };
    let queries = stages.session.statistics().queries - earlier_queries;
    if may_improve && queries <= effort::WIDENED_QUERIES {
        stages.tree.drop_proved_goals();
        match stages.eliminate().and_then(|elimination| stages.decide(elimination, Reach::Wide)) {
            Ok(Some((wider, _))) if wider.failures.len() < outcome.failures.len() => {
                outcome.failures = wider.failures;
            }
            Ok(_) => {}
            Err(Error::Timeout) => outcome.is_provisional = true,
            Err(error) => return Err(error),
        }
    }
    Ok(outcome)
}

struct Stages<'a, 's> {
    system: &'a System,
    tree: &'a mut Tree,
    session: &'a mut Session<'s>,
}

impl<'s> Stages<'_, 's> {
    fn context(&mut self, elimination: Elimination) -> Context<'_, 's> {
        Context::new(self.system, self.tree, elimination, self.session)
    }

    fn eliminate(&self) -> Result<Elimination> {
        Elimination::new(self.tree, self.system, effort::EXACT_SOLUTION, self.session)
    }

    /// Most goals of a large unit, such as that its matches are complete, need nothing inferred.
    fn try_without_unknowns(&mut self) -> Result<()> {
        let has_many_unknowns = |tree: &Tree| tree.needed_unknowns() > effort::FEW_UNKNOWNS;
        let is_ple = self.system.options.ple;
        let is_large = || {
            self.tree.goals.len() > effort::FEW_GOALS
                || self.tree.has_more_terms_than(effort::FEW_TERMS)
        };
        if has_many_unknowns(self.tree) || (!is_ple && is_large()) {
            sift::prove_goals(&mut self.context(Elimination::default()))?;
            self.tree.drop_proved_goals();
        }
        if has_many_unknowns(self.tree) && !is_ple {
            trials::try_all(&mut self.context(Elimination::default()))?;
            self.tree.drop_proved_goals();
        }
        Ok(())
    }

    /// In a long `do` block, the exact state before each statement repeats all the earlier ones,
    /// which is quadratic. An invariant at every few statements proves most of their preconditions.
    fn try_short_solutions(&mut self) -> Result<()> {
        let is_long = self.tree.goals.len() > effort::FEW_GOALS
            && self.tree.needed_unknowns() > effort::CHAINED_UNKNOWNS;
        if !is_long || self.system.options.ple {
            return Ok(());
        }
        let short =
            Elimination::new(self.tree, self.system, effort::CYCLIC_SOLUTION, self.session)?;
        // Cycles get their invariants in the next stage.
        if short.has_cycles || short.cuts.is_empty() {
            return Ok(());
        }
        let mut context = self.context(short);
        if abstraction::solve_cuts(&mut context, Reach::Narrow)? == Inference::Complete {
            trials::try_all(&mut context)?;
        }
        self.tree.drop_proved_goals();
        Ok(())
    }

    /// Gives the elimination for the goals that are left. `None` if inference is too hard.
    fn try_few_candidates(&mut self) -> Result<Option<Elimination>> {
        let mut elimination = self.eliminate()?;
        for reach in [Reach::Signs, Reach::Narrow] {
            if elimination.cuts.is_empty() || self.tree.goals.is_empty() || self.system.options.ple
            {
                break;
            }
            let mut context = self.context(elimination);
            if abstraction::solve_cuts(&mut context, reach)? == Inference::Abandoned {
                return Ok(None);
            }
            trials::try_all(&mut context)?;
            elimination = context.elimination;
            if self.tree.drop_proved_goals() {
                elimination = self.eliminate()?;
            }
        }
        Ok(Some(elimination))
    }

    /// Also tells whether a goal that failed might hold with more candidates, at a bearable cost.
    /// `None` if inference is too hard.
    fn decide(
        &mut self,
        elimination: Elimination,
        reach: Reach,
    ) -> Result<Option<(Outcome, bool)>> {
        let may_widen = elimination.cuts.len() <= effort::WIDENED_CUTS && !self.system.options.ple;
        let mut context = self.context(elimination);
        if abstraction::solve_cuts(&mut context, reach)? == Inference::Abandoned {
            return Ok(None);
        }
        let (failures, rests_on_cuts) = goals::check_all(&mut context)?;
        let solutions = abstraction::observe(&mut context)?;
        context.move_to(ROOT);
        Ok(Some((
            Outcome { failures, solutions, ..Outcome::default() },
            rests_on_cuts && may_widen,
        )))
    }

    /// What can be proved with nothing inferred still is.
    fn abandon_inference(&mut self) -> Result<Outcome> {
        let (failures, _) = goals::check_all(&mut self.context(Elimination::default()))?;
        Ok(Outcome { is_abandoned: !failures.is_empty(), failures, ..Outcome::default() })
    }
}
