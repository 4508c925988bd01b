//! Judges composed programs, and cuts each false `safe` down to the features that it needs.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tempfile::TempDir;

use super::Bench;
use super::tally::{Behaviour, SMALLEST_SAMPLE, write_table};
use crate::soundness::checker::FileReport;
use crate::soundness::generate::composition::{Composition, ENTRY, Pieces, Recipe};
use crate::soundness::ghc::Status;
use crate::soundness::harness::{entry_tests, label};

/// A checker that proves nothing is sound, so at least this share of all programs must be
/// correct and safe, in percent.
const SAFE_SHARE: usize = 25;

/// A program has the worst verdict of its modules.
const WORST_FIRST: [&str; 4] = ["invalid", "unsafe", "incomplete", "safe"];

pub(super) struct Finding {
    program: Composition,
    verdict: &'static str,
    behaviour: Behaviour,
    /// What GHC saw.
    details: String,
    /// Crashes of the checker, and errors that it reports in Haskell that GHC accepts.
    surprises: Vec<String>,
}

impl Finding {
    fn is_false_safe(&self) -> bool {
        self.verdict == "safe" && self.behaviour != Behaviour::Correct
    }

    pub(super) fn keep_under(&self, folder: &Path) -> Result<()> {
        let category = match self.behaviour {
            _ if self.is_false_safe() || !self.surprises.is_empty() => "problem",
            Behaviour::Correct if self.verdict == "safe" => "safe",
            Behaviour::Correct => "unproved",
            Behaviour::Endless => "endless",
            Behaviour::Faulty => "rejected",
        };
        for module in self.program.modules() {
            module.write_under(&folder.join(category))?;
        }
        Ok(())
    }

    fn problem(&self) -> Option<String> {
        let mut lines: Vec<String> = self
            .surprises
            .iter()
            .map(|message| format!("the checker reports: {message}"))
            .collect();
        if self.is_false_safe() {
            lines.push(format!("UNSOUND: the program is safe, but {ENTRY} {}", self.details));
        }
        let texts: Vec<&str> = self.program.modules().map(|module| module.text.as_str()).collect();
        let name = &self.program.main.name;
        (!lines.is_empty()).then(|| format!("{name}: {}\n\n{}", lines.join("\n"), texts.join("\n")))
    }
}

impl Bench<'_> {
    pub(super) fn compose_and_judge(&self, seeds: &[u64], pieces: &Pieces) -> Result<Vec<Finding>> {
        let compose = |&seed: &u64| Recipe::new(seed, pieces)?.compose(pieces);
        let mut findings =
            self.judge_composed(seeds.iter().map(compose).collect::<Result<_>>()?)?;
        self.shrink(findings.iter_mut().filter(|finding| finding.is_false_safe()), pieces)?;
        Ok(findings)
    }

    /// Leaves out one feature after another, as long as the program stays a false `safe`.
    fn shrink<'a>(
        &self,
        findings: impl Iterator<Item = &'a mut Finding>,
        pieces: &Pieces,
    ) -> Result<()> {
        let mut pending: Vec<_> =
            findings.map(|finding| (finding.program.features.clone(), finding)).collect();
        loop {
            let (mut originals, mut smaller) = (Vec::new(), Vec::new());
            for (untried, finding) in &mut pending {
                let left = &finding.program.features;
                untried.retain(|feature| left.iter().any(|kept| kept.place == feature.place));
                if let Some(feature) = untried.pop() {
                    smaller.push(finding.program.recipe.without(feature.place).compose(pieces)?);
                    originals.push(finding);
                }
            }
            if smaller.is_empty() {
                return Ok(());
            }
            for (original, attempt) in originals.into_iter().zip(self.judge_composed(smaller)?) {
                if attempt.is_false_safe() {
                    **original = attempt;
                }
            }
        }
    }

    fn judge_composed(&self, programs: Vec<Composition>) -> Result<Vec<Finding>> {
        let folder = TempDir::new()?;
        for module in programs.iter().flat_map(Composition::modules) {
            module.write_under(folder.path())?;
        }
        let reports = self.checker.check(folder.path())?;
        let mains = programs.iter().map(|program| &program.main);
        let tests = entry_tests(mains, ENTRY, &self.library)?;
        let outcomes = self.runtime.interpret_beside(folder.path(), &tests)?;
        let judge = |program: Composition| {
            let outcome = outcomes.get(&label(&program.main, ENTRY))?;
            let behaviour = match outcome.status {
                Status::Held => Behaviour::Correct,
                Status::Endless if program.may_loop => Behaviour::Correct,
                Status::Endless => Behaviour::Endless,
                Status::Broke => Behaviour::Faulty,
                Status::Inadmissible | Status::Unusable => {
                    bail!("{}\n{}", outcome.details, program.main.text)
                }
            };
            let reports = program.modules().map(|module| FileReport::find(&reports, &module.name));
            let reports = reports.collect::<Result<Vec<_>>>()?;
            let verdict = WORST_FIRST
                .into_iter()
                .find(|verdict| reports.iter().any(|report| report.verdict == *verdict))
                .context("the checker gave an unknown verdict")?;
            let surprises = reports
                .iter()
                .flat_map(|report| &report.diagnostics)
                .filter(|diagnostic| {
                    ["syntax", "name", "type", "internal"].contains(&&*diagnostic.kind)
                })
                .map(|diagnostic| diagnostic.message.clone())
                .collect();
            Ok(Finding { program, verdict, behaviour, details: outcome.details.clone(), surprises })
        };
        programs.into_iter().map(judge).collect()
    }
}

pub(super) struct Tally(pub(super) Vec<Finding>);

impl Tally {
    fn count(&self, behaviour: Behaviour, verdict: &str) -> usize {
        let is_wanted = |found: &&Finding| found.behaviour == behaviour && found.verdict == verdict;
        self.0.iter().filter(is_wanted).count()
    }

    pub(super) fn problems(&self) -> Vec<String> {
        let mut problems: Vec<String> = self.0.iter().filter_map(Finding::problem).collect();
        problems.sort();
        let (safe, all) = (self.count(Behaviour::Correct, "safe"), self.0.len());
        if all >= SMALLEST_SAMPLE && safe * 100 < all * SAFE_SHARE {
            problems.push(format!(
                "only {safe} of {all} composed programs are correct and safe, which is under {SAFE_SHARE}%"
            ));
        }
        problems
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "composed: {} programs", self.0.len())?;
        write_table(out, |behaviour, verdict| self.count(behaviour, verdict))?;
        let mut by_features = BTreeMap::<&str, Vec<&str>>::new();
        for Finding { program, .. } in self.0.iter().filter(|finding| finding.is_false_safe()) {
            by_features.entry(&program.summary).or_default().push(&program.main.name);
        }
        write!(out, "  {} are falsely safe", by_features.values().map(Vec::len).sum::<usize>())?;
        for (summary, names) in by_features {
            let example = names.iter().min().unwrap_or(&"");
            write!(out, "\n  {:>4} like {example}, which {summary}", names.len())?;
        }
        Ok(())
    }
}
