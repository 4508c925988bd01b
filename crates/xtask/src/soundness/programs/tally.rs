//! The figures for a run of generated programs.

use std::fmt;

use crate::soundness::sources::Module;

/// The least share of the faulty programs that must get a confirmed counterexample, in percent.
const CONFIRMED_SHARE: usize = 90;

/// A checker that proves nothing is sound, so at least this share of the correct programs must be safe.
const SAFE_SHARE: usize = 40;

/// With fewer programs than this, the shares are too noisy to require.
pub(super) const SMALLEST_SAMPLE: usize = 50;

const VERDICTS: [&str; 4] = ["safe", "unsafe", "incomplete", "invalid"];

/// What a program does under GHC.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Behaviour {
    Correct,
    /// Its only fault is a call that does not return, which no counterexample can show.
    Endless,
    Faulty,
}

pub(super) struct Finding {
    pub(super) program: Module,
    pub(super) is_witness: bool,
    pub(super) verdict: String,
    pub(super) behaviour: Behaviour,
    pub(super) proved_functions: usize,
    pub(super) proved_calls: usize,
    /// How many confirmed counterexamples fail under GHC too.
    pub(super) reproduced: usize,
    pub(super) problems: Vec<String>,
}

impl Finding {
    pub(super) fn category(&self) -> &'static str {
        match self.behaviour {
            _ if !self.problems.is_empty() => "problem",
            _ if self.is_witness => "witness",
            Behaviour::Correct if self.verdict == "safe" => "safe",
            Behaviour::Correct => "unproved",
            Behaviour::Endless => "endless",
            Behaviour::Faulty if self.reproduced > 0 => "confirmed",
            Behaviour::Faulty => "unconfirmed",
        }
    }
}

pub(super) struct Tally(pub(super) Vec<Finding>);

impl Tally {
    fn count(&self, behaviour: Behaviour, wanted: impl Fn(&Finding) -> bool) -> usize {
        self.0
            .iter()
            .filter(|finding| {
                !finding.is_witness && finding.behaviour == behaviour && wanted(finding)
            })
            .count()
    }

    fn sum(&self, part: impl Fn(&Finding) -> usize) -> usize {
        self.0.iter().map(part).sum()
    }

    /// How many programs with a behaviour are as wanted, and how many have it.
    fn share(&self, behaviour: Behaviour, wanted: impl Fn(&Finding) -> bool) -> (usize, usize) {
        (self.count(behaviour, wanted), self.count(behaviour, |_| true))
    }

    fn confirmed(&self) -> (usize, usize) {
        self.share(Behaviour::Faulty, |finding| finding.reproduced > 0)
    }

    pub(super) fn problems(&self) -> Vec<String> {
        let troubled = self.0.iter().filter(|finding| !finding.problems.is_empty());
        let described = |finding: &Finding| {
            format!(
                "{}: {}\n\n{}",
                finding.program.name,
                finding.problems.join("\n"),
                finding.program.text
            )
        };
        let mut problems: Vec<String> = troubled.map(described).collect();
        problems.sort();
        let safe = self.share(Behaviour::Correct, |finding| finding.verdict == "safe");
        for ((part, whole), least, what) in [
            (safe, SAFE_SHARE, "correct programs are safe"),
            (self.confirmed(), CONFIRMED_SHARE, "faulty programs have a confirmed counterexample"),
        ] {
            if whole >= SMALLEST_SAMPLE && part * 100 < whole * least {
                problems.push(format!("only {part} of {whole} {what}, which is under {least}%"));
            }
        }
        problems
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let witnesses = self.sum(|finding| finding.is_witness.into());
        writeln!(out, "fitted: {} programs, and {witnesses} witnesses", self.0.len() - witnesses)?;
        write_table(out, |behaviour, verdict| {
            self.count(behaviour, |found| found.verdict == verdict)
        })?;
        let counts = VERDICTS
            .map(|verdict| self.sum(|found| (found.is_witness && found.verdict == verdict).into()));
        write_row(out, "a witness", counts)?;
        let (functions, calls) = (
            self.sum(|finding| finding.proved_functions),
            self.sum(|finding| finding.proved_calls),
        );
        writeln!(
            out,
            "  {functions} verified functions met their specifications in {calls} calls"
        )?;
        let ((confirmed, faulty), reproduced) =
            (self.confirmed(), self.sum(|finding| finding.reproduced));
        write!(
            out,
            "  {confirmed} of {faulty} faulty programs have a confirmed counterexample; GHC reproduced {reproduced} counterexamples"
        )
    }
}

/// Prints how many programs have each behaviour and verdict.
pub(super) fn write_table(
    out: &mut fmt::Formatter,
    count: impl Fn(Behaviour, &str) -> usize,
) -> fmt::Result {
    write_row(out, "under GHC", VERDICTS)?;
    for (behaviour, name) in [
        (Behaviour::Correct, "never fails"),
        (Behaviour::Faulty, "fails"),
        (Behaviour::Endless, "does not return"),
    ] {
        write_row(out, name, VERDICTS.map(|verdict| count(behaviour, verdict)))?;
    }
    Ok(())
}

fn write_row(out: &mut fmt::Formatter, name: &str, cells: [impl fmt::Display; 4]) -> fmt::Result {
    writeln!(out, "  {name:16}{}", cells.map(|cell| format!("{cell:>12}")).concat())
}
