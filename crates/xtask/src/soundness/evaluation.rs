//! Calls each function of the library under the evaluator and under GHC, and compares what they
//! show, up to the character at which either fails.

mod probes;
mod samples;

use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;
use std::path::Path;
use std::sync::Arc;
use std::{fs, thread};

use anyhow::{Context, Result, anyhow, ensure};
use eval::{Ending, Machine};
use hir::{Database, Db};
use tempfile::TempDir;

use super::cross_check::Disk;
use super::ghc;
use super::sources::Module;
use super::workers::STACK_SIZE;
use probes::{Probe, Prober};

/// A function is probed in the first of these that exports it.
const MODULES: &str = "Prelude Data.List Data.Char Data.Maybe Data.Either Data.Tuple Data.Bits \
    Data.Ratio Data.Ix Data.Ord Data.Foldable Data.Traversable Data.Function Data.Functor Numeric \
    Text.Read Control.Monad Control.Applicative Data.List.NonEmpty Data.Set Data.Map Data.IntSet \
    Data.IntMap Data.Sequence Data.Vector Data.Text Data.Text.Lazy Data.ByteString \
    Data.ByteString.Char8 Data.ByteString.Lazy Data.ByteString.Lazy.Char8";

/// How many characters of a result are compared.
const LONGEST_TEXT: usize = 60;

/// One call of a probe, and what the evaluator made of it.
struct Call {
    probe: usize,
    choices: Vec<usize>,
    text: String,
    ending: Ending,
}

#[derive(Default)]
struct Counts {
    functions: usize,
    instances: usize,
    agreed: usize,
    /// GHC fails where the evaluator goes on, which can only hide a failure.
    lazier: usize,
    not_run: usize,
}

pub(super) fn run(chosen: &[String]) -> Result<Vec<String>> {
    let is_probed = |name: &String| MODULES.split_whitespace().any(|module| module == name);
    ensure!(chosen.iter().all(is_probed), "`--module` takes one of: {MODULES}");
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_SIZE);
        let worker = worker.spawn_scoped(scope, || compare_all(chosen))?;
        worker.join().map_err(|_| anyhow!("the evaluator panicked"))?
    })
}

fn compare_all(chosen: &[String]) -> Result<Vec<String>> {
    let (folder, modules): (_, Vec<_>) = (TempDir::new()?, MODULES.split_whitespace().collect());
    let db = Database::new(Arc::new(Disk { import_folders: Vec::new() }));
    let (mut seen, mut counts, mut problems) = (HashSet::new(), Counts::default(), Vec::new());
    for (module, browsed) in modules.iter().zip(ghc::browse(&modules)?) {
        let mut functions = probes::functions(&db, module, &browsed);
        functions.retain(|function| seen.insert(*function));
        if !chosen.is_empty() && chosen.iter().all(|name| name != module) {
            continue;
        }
        let mut prober = Prober::new(&db, module, folder.path())?;
        counts.functions += functions.into_iter().filter(|function| prober.add(*function)).count();
        counts.instances += prober.probes.len();
        let name = format!("Probes.{module}");
        let path =
            Module { text: prober.text(&name), name: name.clone() }.write_under(folder.path())?;
        let mut calls = evaluate(&db, &path, &prober.probes)?;
        let all = calls.len();
        calls.retain(|call| call.ending != Ending::Unknown || !call.text.is_empty());
        counts.not_run += all - calls.len();
        let answers = replay(folder.path(), &name, &calls)?;
        ensure!(answers.lines().count() == calls.len(), "GHC did not answer every call of {name}");
        let mut differences = BTreeMap::new();
        for (call, answer) in calls.iter().zip(answers.lines()) {
            if let Some(real) = difference(call, answer, &mut counts) {
                let Call { probe, choices, text, ending } = call;
                let written = prober.call(*probe, choices);
                let problem =
                    format!("`{written}` shows {text:?} ({ending:?}), and under GHC {real}");
                differences.entry(*probe).or_insert(problem);
            }
        }
        problems.extend(differences.into_values());
    }
    let Counts { functions, instances, agreed, lazier, not_run } = counts;
    println!("evaluator: {functions} functions at {instances} types");
    println!("  {agreed} calls agree, {lazier} fail only under GHC, and {not_run} cannot be run");
    Ok(problems)
}

fn evaluate(db: &dyn Db, path: &Path, probes: &[Probe]) -> Result<Vec<Call>> {
    let file = db.file(path);
    let mut machine = Machine::new(db, file).context("the library is broken")?;
    let mut calls = Vec::new();
    for &value in hir::values(db, file) {
        let number = value.name(db).strip_prefix("probe").and_then(|number| number.parse().ok());
        let Some(probe): Option<usize> = number else { continue };
        for choices in probes[probe].cases.clone() {
            let (text, ending) = machine.observe(value, &choices, LONGEST_TEXT);
            calls.push(Call { probe, choices, text, ending });
        }
    }
    Ok(calls)
}

/// One line for each call, as `Observation.hs` writes it.
fn replay(folder: &Path, module: &str, calls: &[Call]) -> Result<String> {
    let mut requests = String::new();
    for Call { probe, choices, text, .. } in calls {
        let choices: String = choices.iter().map(|choice| format!(" {choice}")).collect();
        writeln!(requests, "{probe} {}{choices}", text.chars().count() + 1)?;
    }
    fs::write(folder.join("calls"), requests)?;
    let mut command = ghc::command();
    command.arg(format!("-i{}", ghc::support_folder().join("runtime").display()));
    command.args(["-ignore-dot-ghci", "-fdefer-type-errors", "-fno-show-valid-hole-fits"]);
    let main = format!("Observation.answer \"calls\" {module}.everything");
    ghc::stdout(command.current_dir(folder).args([module, "Observation", "-e", &main]))
}

/// What GHC shows, if the evaluator could confirm a failure that it does not have.
fn difference(call: &Call, answer: &str, counts: &mut Counts) -> Option<String> {
    let mut words = answer.split(' ');
    let ending = words.next()?;
    let text: String = words.filter_map(|code| char::from_u32(code.parse().ok()?)).collect();
    let count = match (ending, call.ending) {
        ("unusable", _) => &mut counts.not_run,
        ("complete", Ending::Complete) | ("crashed", Ending::Crashed) if text == call.text => {
            &mut counts.agreed
        }
        ("crashed", _) if call.text.starts_with(&text) => &mut counts.lazier,
        (_, Ending::Unknown) if text.starts_with(&call.text) => &mut counts.agreed,
        _ => return Some(format!("{text:?} ({ending})")),
    };
    *count += 1;
    None
}
