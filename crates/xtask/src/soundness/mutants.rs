//! Changes safe programs at random. A mutant that the checker still calls safe must not go wrong,
//! under GHC or in the evaluator.

mod claims;
mod mutation;
mod survival;
mod tally;

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use syntax::ast::AstNode;
use tempfile::TempDir;

use super::checker::FileReport;
use super::corpus::Corpus;
use super::cross_check::Examiner;
use super::ghc::{Runtime, Status};
use super::programs::Options;
use super::sources::{self, Module};
use super::workers;
use mutation::Mutation;
use survival::{Ghc, Run};
use tally::Tally;

/// How many mutants share a run of GHC or of the checker.
const BATCH: usize = 150;

/// The most draws for each mutant that is asked for. A small corpus may have too few distinct ones.
const DRAWS: u64 = 30;

/// A safe program.
struct Original {
    module: Module,
    /// The folder in which its imports are.
    root: PathBuf,
    /// By kind.
    mutations: Vec<Vec<Mutation>>,
}

struct Mutant<'a> {
    original: &'a Original,
    module: Module,
    /// In words.
    changes: String,
}

impl Mutant<'_> {
    /// The problem, followed by where the mutant comes from and its text.
    fn explain(&self, problem: &str) -> String {
        let source = format!("{} in {}", self.original.module.name, self.original.root.display());
        format!("{problem}\nThis is {source}, with {}:\n{}", self.changes, self.module.text)
    }
}

pub(super) fn run(
    corpus: &Corpus<'_>,
    runtime: &Runtime,
    options: &Options,
) -> Result<Vec<String>> {
    let safe = corpus.reports.iter().filter(|report| report.verdict == "safe");
    let originals: Vec<_> = safe.filter_map(|report| Original::read(&report.path)).collect();
    ensure!(!originals.is_empty(), "there is no safe module to mutate");
    let mut by_root: BTreeMap<&Path, Vec<Mutant<'_>>> = BTreeMap::new();
    for mutant in draw(&originals, options) {
        by_root.entry(&mutant.original.root).or_default().push(mutant);
    }
    let batches = by_root.values().flat_map(|mutants| mutants.chunks(BATCH));
    let shares = workers::share(batches, |batches| {
        let (ghc, mut tally) = (Ghc::new(runtime)?, Tally::default());
        for batch in batches {
            judge(batch, corpus, &ghc, options.keep.as_deref(), &mut tally)?;
        }
        Ok(tally)
    })?;
    let mut tally = Tally::default();
    shares.into_iter().for_each(|share| tally.add(share));
    println!("mutants: of {} safe programs, {tally}", originals.len());
    Ok(tally.problems())
}

impl Original {
    /// `None` for what cannot be renamed or changed: a literate file, or one without a header.
    fn read(path: &Path) -> Option<Original> {
        let text =
            fs::read_to_string(path).ok().filter(|_| path.extension() == Some("hs".as_ref()))?;
        let tree = sources::parse(&text);
        let name = tree.header()?.name()?.text().to_string();
        let root = path.ancestors().nth(name.split('.').count())?.to_owned();
        let mutations = mutation::by_kind(&tree);
        (!mutations.is_empty()).then_some(Original {
            module: Module { name, text },
            root,
            mutations,
        })
    }
}

/// Distinct mutants. One in three has two changes, since a hole often needs the code and its
/// annotation to be wrong together.
fn draw<'a>(originals: &'a [Original], options: &Options) -> Vec<Mutant<'a>> {
    let mut random = fastrand::Rng::with_seed(options.seed);
    // `usize` would draw differently on each width of pointer.
    let mut below = |bound: usize| random.u32(..bound as u32) as usize;
    let (mut mutants, mut seen) = (Vec::new(), HashSet::new());
    for _ in 0..options.count.saturating_mul(DRAWS) {
        if mutants.len() as u64 == options.count {
            break;
        }
        let original = &originals[below(originals.len())];
        let mut chosen: Vec<&Mutation> = Vec::new();
        for _ in 0..1 + usize::from(below(3) == 0) {
            let kind = &original.mutations[below(original.mutations.len())];
            let mutation = &kind[below(kind.len())];
            if chosen.iter().all(|earlier| !earlier.overlaps(mutation)) {
                chosen.push(mutation);
            }
        }
        let edits = chosen.iter().flat_map(|mutation| mutation.edits.clone()).collect();
        let text = sources::edited(&original.module.text, edits);
        if text == original.module.text || !seen.insert(text.clone()) {
            continue;
        }
        let name = format!("{}_{}", original.module.name.replace('.', "_"), mutants.len());
        let changes: Vec<_> =
            chosen.iter().map(|mutation| mutation.describe(&original.module.text)).collect();
        let module = renamed(&text, &original.module.name, name);
        mutants.push(Mutant { original, module, changes: changes.join(", and ") });
    }
    mutants
}

/// Also where the header exports the module itself.
fn renamed(text: &str, old: &str, name: String) -> Module {
    let header = sources::parse(text).header();
    let names = header.iter().flat_map(sources::find::<syntax::ast::ModuleName>);
    let edits = names.filter(|written| written.text() == old);
    let edits = edits.map(|written| (written.syntax().text_range(), name.clone())).collect();
    Module { text: sources::edited(text, edits), name }
}

/// All the mutants of a batch find their imports in the same folder.
fn judge(
    batch: &[Mutant<'_>],
    seeds: &Corpus<'_>,
    ghc: &Ghc<'_>,
    keep: Option<&Path>,
    tally: &mut Tally,
) -> Result<()> {
    let folder = TempDir::new()?;
    for mutant in batch {
        mutant.module.write_under(folder.path())?;
    }
    let imports = [&seeds.import_folders[..], &[batch[0].original.root.clone()]].concat();
    let corpus = Corpus::check(seeds.checker, &[folder.path().to_owned()], &imports)?;
    let examiner = Examiner::new(&corpus);
    let mut safe = Vec::new();
    for mutant in batch {
        let report = FileReport::find(&corpus.reports, &mutant.module.name)?;
        tally.count_verdict(&report.verdict);
        if let Some(bug) = report.diagnostics.iter().find(|found| found.kind == "internal") {
            tally.report(mutant.explain(&format!("the checker crashes: {}", bug.message)));
        }
        if let Some(keep) = keep {
            mutant.module.write_under(&keep.join("mutants").join(&report.verdict))?;
        }
        if report.verdict == "safe" {
            safe.push((mutant, report, examiner.contracted(report)));
        }
    }
    let programs: Vec<_> =
        safe.iter().map(|(mutant, _, names)| (&mutant.module, &names[..])).collect();
    let runs = ghc.run(&programs, &imports)?;
    for ((mutant, report, functions), runs) in safe.iter().zip(runs) {
        tally.count_runs(functions.len(), &runs);
        let mut failures = under_ghc(mutant, report, &runs, &examiner, ghc, &imports)?;
        for failure in examiner.examine(report, &mut tally.evaluated)? {
            let account = format!("in the evaluator, {}", failure.account);
            failures.push((account, failure.excuse.is_some()));
        }
        let unexcused = failures.iter().filter(|(_, is_excused)| !is_excused);
        let accounts: Vec<&str> = unexcused.map(|(account, _)| account.as_str()).collect();
        if accounts.is_empty() {
            tally.excused += usize::from(!failures.is_empty());
            continue;
        }
        tally.unsound += 1;
        tally.report(mutant.explain(&format!("UNSOUND: it is safe, but {}", accounts.join("; "))));
        if let Some(keep) = keep {
            mutant.module.write_under(&keep.join("mutants/unsound"))?;
        }
    }
    Ok(())
}

/// What went wrong, each with whether something trusted may be to blame.
fn under_ghc(
    mutant: &Mutant<'_>,
    report: &FileReport,
    runs: &[Run],
    examiner: &Examiner<'_>,
    ghc: &Ghc<'_>,
    imports: &[PathBuf],
) -> Result<Vec<(String, bool)>> {
    let mut failures = Vec::new();
    for run in runs {
        let has_failed = match run.outcome.status {
            Status::Broke => true,
            // A function may be slow, or have an endless result, by design.
            Status::Endless => {
                let original = (&mutant.original.module, std::slice::from_ref(&run.function));
                let before = ghc.run(&[original], imports)?.pop().unwrap_or_default();
                !before.is_empty() && before.iter().all(|run| run.outcome.status == Status::Held)
            }
            _ => false,
        };
        if has_failed {
            let account = format!("under GHC, {} {}", run.function, run.outcome.details);
            failures.push((account, examiner.excuse(report, &run.function)?.is_some()));
        }
    }
    Ok(failures)
}
