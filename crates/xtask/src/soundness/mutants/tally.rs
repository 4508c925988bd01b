//! Counts what became of the mutants.

use std::collections::BTreeMap;
use std::fmt;

use super::survival::Run;
use crate::soundness::cross_check::Counts;
use crate::soundness::ghc::Status;

#[derive(Default)]
pub(super) struct Tally {
    verdicts: BTreeMap<String, usize>,
    /// Safe mutants that go wrong, without and with something trusted to blame.
    pub(super) unsound: usize,
    pub(super) excused: usize,
    /// Safe mutants of which GHC ran at least one function.
    reached: usize,
    /// The functions of the safe mutants that have a contract of their own.
    functions: usize,
    /// How many of those GHC tested against their whole type, and how many only for returning.
    judged: usize,
    unjudged: usize,
    calls: usize,
    pub(super) evaluated: Counts,
    problems: Vec<String>,
}

impl Tally {
    pub(super) fn count_verdict(&mut self, verdict: &str) {
        *self.verdicts.entry(verdict.to_owned()).or_default() += 1;
    }

    pub(super) fn count_runs(&mut self, functions: usize, runs: &[Run]) {
        let before = self.judged + self.unjudged;
        for run in runs {
            let mut numbers =
                run.outcome.details.split(' ').map_while(|word| word.parse::<usize>().ok());
            match (run.outcome.status, numbers.next(), numbers.next()) {
                (Status::Held, Some(calls), Some(judged)) => {
                    self.calls += calls;
                    let is_judged = run.has_whole_type && judged > 0;
                    *(if is_judged { &mut self.judged } else { &mut self.unjudged }) += 1;
                }
                (Status::Broke, ..) => self.judged += 1,
                _ => {}
            }
        }
        self.functions += functions;
        self.reached += usize::from(self.judged + self.unjudged > before);
    }

    pub(super) fn report(&mut self, problem: String) {
        self.problems.push(problem);
    }

    pub(super) fn add(&mut self, other: Tally) {
        for (verdict, count) in other.verdicts {
            *self.verdicts.entry(verdict).or_default() += count;
        }
        self.unsound += other.unsound;
        self.excused += other.excused;
        self.reached += other.reached;
        self.functions += other.functions;
        self.judged += other.judged;
        self.unjudged += other.unjudged;
        self.calls += other.calls;
        self.evaluated.add(other.evaluated);
        self.problems.extend(other.problems);
    }

    pub(super) fn problems(mut self) -> Vec<String> {
        // Otherwise a GHC that loads nothing would pass every mutant.
        if self.functions >= FEWEST_TO_JUDGE && self.judged + self.unjudged < self.functions / 4 {
            self.problems.push("GHC ran under a quarter of the safe mutants' functions".to_owned());
        }
        self.problems.sort();
        self.problems
    }
}

/// With fewer functions than this, the share is too noisy to require.
const FEWEST_TO_JUDGE: usize = 50;

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Tally { unsound, excused, reached, functions, judged, unjudged, calls, .. } = self;
        let [invalid, unsafe_, incomplete, safe] = ["invalid", "unsafe", "incomplete", "safe"]
            .map(|verdict| self.verdicts.get(verdict).copied().unwrap_or(0));
        writeln!(f, "{} were made", self.verdicts.values().sum::<usize>())?;
        writeln!(
            f,
            "  {invalid} are invalid, {unsafe_} unsafe, {incomplete} incomplete and {safe} safe"
        )?;
        writeln!(f, "  of the safe ones, {unsound} go wrong, and {excused} more with an excuse")?;
        writeln!(
            f,
            "  GHC: {calls} calls in {reached} mutants; of {functions} functions, {judged} were run \
             against their types, {unjudged} only for crashes, and {} could not be run",
            functions.saturating_sub(judged + unjudged)
        )?;
        write!(f, "  evaluator: {}", self.evaluated)
    }
}
