//! Holds the checker's verdicts on generated programs against what the programs do under GHC.

mod composed;
mod machine;
mod tally;

use std::ops::Range;
use std::path::PathBuf;
use std::thread;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use super::checker::{Checker, FileReport};
use super::generate::composition::Pieces;
use super::generate::{Draft, Program, Run};
use super::ghc::{Outcomes, Runtime, Status};
use super::harness::{Harness, label};
use super::sources::{self, Module};
use super::translate::Scope;
use tally::{Behaviour, Finding, Tally};

/// How many programs share a run of GHC or of the checker.
const BATCH: usize = 50;
const COMPOSED_BATCH: usize = 200;

/// The inputs of a test begin with those that its postcondition was fitted to.
const OBSERVED_INPUTS: usize = 120;
const VERIFIED_INPUTS: usize = 600;
const UNVERIFIED_INPUTS: usize = 200;

#[derive(clap::Args)]
#[group(id = "generation")]
pub(super) struct Options {
    /// How many programs to generate
    #[arg(long, default_value_t = 200)]
    pub(super) count: u64,
    /// The number of the first generated program, which is also its seed
    #[arg(long, default_value_t = 0)]
    pub(super) seed: u64,
    /// Write the generated programs to this folder, sorted by outcome
    #[arg(long, value_name = "FOLDER")]
    pub(super) keep: Option<PathBuf>,
    /// How many of the programs, from the first, may get a witness, which costs as much again
    #[arg(long, value_name = "COUNT", default_value_t = 200)]
    witnesses: u64,
    /// Write every program in this style [default: each seed decides]
    #[arg(long)]
    style: Option<Style>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Style {
    /// Random functions, with postconditions fitted to their runs
    Fitted,
    /// Random combinations of the pieces in tests/soundness/pieces
    Composed,
    /// Random arithmetic near the limits of machine numbers
    Machine,
}

impl Style {
    fn of_seed(seed: u64) -> Style {
        match seed % 10 {
            0 | 5 => Style::Fitted,
            9 => Style::Machine,
            _ => Style::Composed,
        }
    }
}

pub(super) fn run(checker: &Checker, runtime: &Runtime, options: &Options) -> Result<Vec<String>> {
    let seeds = options.seed..options.seed.saturating_add(options.count);
    let witnessed = options.seed..options.seed.saturating_add(options.witnesses);
    let [fitted, composed, machine] =
        [Style::Fitted, Style::Composed, Style::Machine].map(|style| {
            let has_style = |seed: &u64| options.style.unwrap_or(Style::of_seed(*seed)) == style;
            seeds.clone().filter(has_style).collect::<Vec<_>>()
        });
    let pieces = Pieces::read()?;

    let fitted = Tally(in_batches(checker, runtime, &fitted, BATCH, |bench, seeds| {
        let findings = bench.judge(bench.generate(seeds, &witnessed)?)?;
        if let Some(folder) = &options.keep {
            for finding in &findings {
                finding.program.write_under(&folder.join(finding.category()))?;
            }
        }
        Ok(findings)
    })?);
    println!("{fitted}");

    let composed = composed::Tally(in_batches(
        checker,
        runtime,
        &composed,
        COMPOSED_BATCH,
        |bench, seeds| {
            let findings = bench.compose_and_judge(seeds, &pieces)?;
            if let Some(folder) = &options.keep {
                findings.iter().try_for_each(|finding| finding.keep_under(folder))?;
            }
            Ok(findings)
        },
    )?);
    println!("{composed}");

    let machine = machine::Tally(in_batches(checker, runtime, &machine, BATCH, |bench, seeds| {
        let findings = bench.judge_arithmetic(seeds)?;
        if let Some(folder) = &options.keep {
            findings.iter().try_for_each(|finding| finding.keep_under(folder))?;
        }
        Ok(findings)
    })?);
    println!("{machine}");
    Ok([fitted.problems(), composed.problems(), machine.problems()].concat())
}

/// Shares the seeds among one worker for each core, in batches of at most `size`.
fn in_batches<T: Send>(
    checker: &Checker,
    runtime: &Runtime,
    seeds: &[u64],
    size: usize,
    judge: impl Fn(&Bench, &[u64]) -> Result<Vec<T>> + Sync,
) -> Result<Vec<T>> {
    let cores = thread::available_parallelism()?.get();
    let batches = seeds.chunks(seeds.len().div_ceil(cores).clamp(1, size));
    let shares = super::workers::share(batches, |batches| {
        let library = sources::library()?;
        let base = library
            .iter()
            .find(|module| module.name == "GHC.Internal.Base")
            .context("the library has no base")?;
        let bench =
            Bench { checker, runtime, library: Scope::default().with_aliases(&base.tree()) };
        let mut findings = Vec::new();
        for seeds in batches {
            let found = judge(&bench, seeds);
            findings.extend(found.with_context(|| format!("in the programs from {}", seeds[0]))?);
        }
        Ok(findings)
    })?;
    Ok(shares.into_iter().flatten().collect())
}

struct Bench<'a> {
    checker: &'a Checker,
    runtime: &'a Runtime,
    library: Scope,
}

impl Bench<'_> {
    fn generate(&self, seeds: &[u64], witnessed: &Range<u64>) -> Result<Vec<Program>> {
        let drafts: Vec<Draft> = seeds.iter().copied().map(Draft::new).collect();
        let observing = |draft: &Draft| {
            let module = draft.module();
            let mut harness = Harness::new(&module, &self.library)?;
            for (name, observer) in draft.observations() {
                harness.observe(name, OBSERVED_INPUTS, &observer)?;
            }
            harness.module()
        };
        let outcomes =
            self.runtime.interpret(&drafts.iter().map(observing).collect::<Result<Vec<_>>>()?)?;
        let finish = |(draft, seed): (Draft, &u64)| {
            let module = draft.module();
            let (mut runs, mut always_returned) = (Vec::new(), true);
            for (name, _) in draft.observations() {
                let outcome = outcomes.get(&label(&module, name))?;
                ensure!(outcome.status != Status::Unusable, "{}\n{}", outcome.details, module.text);
                always_returned &= outcome.status == Status::Held;
                runs.push(serde_json::from_str::<Vec<Run>>(&outcome.details)?);
            }
            let mut programs = draft.finish(&runs, always_returned);
            programs.retain(|program| !program.is_witness || witnessed.contains(seed));
            Ok(programs)
        };
        let finished: Result<Vec<_>> = drafts.into_iter().zip(seeds).map(finish).collect();
        Ok(finished?.into_iter().flatten().collect())
    }

    fn judge(&self, programs: Vec<Program>) -> Result<Vec<Finding>> {
        let folder = TempDir::new()?;
        for program in &programs {
            program.module.write_under(folder.path())?;
        }
        let reports = self.checker.check(folder.path())?;
        let (mut modules, mut checked) = (Vec::new(), Vec::new());
        for program in programs {
            let report = FileReport::find(&reports, &program.module.name)?;
            let mut harness = Harness::new(&program.module, &self.library)?;
            let functions = harness.function_names();
            for function in &functions {
                let is_verified = report.verdict == "safe" || report.has_verified(function);
                harness.test(
                    function,
                    if is_verified { VERIFIED_INPUTS } else { UNVERIFIED_INPUTS },
                )?;
            }
            for (index, (function, arguments)) in report.confirmed().enumerate() {
                harness.replay(&replay_label(&program.module, index), function, arguments)?;
            }
            modules.push(harness.module()?);
            checked.push((program, report, functions));
        }
        let outcomes = self.runtime.interpret(&modules)?;
        checked
            .into_iter()
            .map(|(program, report, functions)| compare(program, report, &functions, &outcomes))
            .collect()
    }
}

fn replay_label(program: &Module, index: usize) -> String {
    format!("{} counterexample {index}", program.name)
}

fn compare(
    program: Program,
    report: &FileReport,
    functions: &[String],
    outcomes: &Outcomes,
) -> Result<Finding> {
    let Program { module, is_witness, may_loop } = program;
    let (mut behaviour, mut problems) = (Behaviour::Correct, Vec::new());
    let (mut proved_functions, mut proved_calls) = (0, 0);
    // A function's proof rests on the specifications of those before it.
    // A witness's proof rests on all its other functions.
    let mut is_proved = !is_witness || report.verdict == "safe";
    for function in functions {
        is_proved &= report.verdict == "safe" || report.has_verified(function);
        let outcome = outcomes.get(&label(&module, function))?;
        let observed = match outcome.status {
            Status::Held => Behaviour::Correct,
            Status::Endless if !may_loop => Behaviour::Correct,
            Status::Endless => Behaviour::Endless,
            Status::Broke => Behaviour::Faulty,
            Status::Inadmissible | Status::Unusable => {
                anyhow::bail!("{}\n{}", outcome.details, module.text)
            }
        };
        if is_proved && observed != Behaviour::Correct {
            problems.push(format!(
                "UNSOUND: `{function}` is verified, but {function} {}",
                outcome.details
            ));
        } else if is_proved {
            proved_functions += 1;
            proved_calls += outcome.details.parse().unwrap_or(0);
        }
        behaviour = behaviour.max(observed);
    }
    if is_witness {
        let status = outcomes.get(&label(&module, "witness"))?.status;
        ensure!(status != Status::Held, "this witness is not false:\n{}", module.text);
    }
    let mut reproduced = 0;
    for (index, (function, arguments)) in report.confirmed().enumerate() {
        let outcome = outcomes.get(&replay_label(&module, index))?;
        if outcome.status == Status::Broke {
            reproduced += 1;
            behaviour = Behaviour::Faulty;
        } else {
            let (status, details) = (outcome.status, &outcome.details);
            problems.push(format!("the counterexample {function} {arguments:?} is not reproduced: {status:?} {details}"));
        }
    }
    // GHC has accepted the program, and it uses nothing that the checker does not support.
    let is_expected =
        |kind: &str| ["refinement", "totality", "termination", "timeout"].contains(&kind);
    let surprises = report.diagnostics.iter().filter(|diagnostic| {
        diagnostic.severity == "error"
            || diagnostic.kind == "internal"
            || diagnostic.kind == "unsupported"
    });
    problems.extend(
        surprises
            .filter(|diagnostic| !is_expected(&diagnostic.kind))
            .map(|diagnostic| format!("the checker reports: {}", diagnostic.message)),
    );
    let verdict = report.verdict.clone();
    Ok(Finding {
        program: module,
        is_witness,
        verdict,
        behaviour,
        proved_functions,
        proved_calls,
        reproduced,
        problems,
    })
}
