//! Tests the library's specifications for base, containers, vector, array, text and bytestring
//! against the real functions.
//!
//! Every `assume` and `define` must pass, or be listed in `tests/soundness/exceptions.txt`.
//! A verified specification is proved only of the library's own body, so it is tested too where
//! it can be. Those of the last four packages must pass or be listed, as the assumptions must.

mod claims;
mod exports;

use std::collections::BTreeSet;
use std::fs;

use anyhow::{Context, Result, ensure};

use super::checker::Checker;
use super::ghc::{self, Outcomes, Runtime, Status};
use super::sources::{self, Module};
use super::translate::{Scope, is_packed};
use claims::{Claim, Claims, Experiment};

/// The prefixes of the modules that stand for other packages.
const OTHER_PACKAGES: &[&str] = &[
    "Control.DeepSeq",
    "Control.Monad.Error",
    "Control.Monad.Except",
    "Control.Monad.Primitive",
    "Control.Monad.Reader",
    "Control.Monad.State",
    "Control.Monad.Trans",
    "Control.Monad.Writer",
    "Language.Haskell.Liquid",
];

/// A test with fewer inputs that meet the precondition shows too little.
const FEWEST_INPUTS: usize = 10;

enum Finding {
    Holds {
        inputs: usize,
    },
    False(String),
    /// False at an instance that `exceptions.txt` lists.
    Excused,
    Untested(String),
}

/// Tests the `chosen` modules, or all if none is chosen.
pub(super) fn run(checker: &Checker, runtime: &Runtime, chosen: &[String]) -> Result<Vec<String>> {
    let mut library = sources::library()?;
    library.retain(|module| !OTHER_PACKAGES.iter().any(|prefix| module.name.starts_with(prefix)));
    for name in chosen {
        let is_tested = library.iter().any(|module| module.name == *name);
        ensure!(is_tested, "`{name}` is not among the bundled modules that are run against GHC");
    }
    let is_chosen = |name: &str| chosen.is_empty() || chosen.iter().any(|module| module == name);
    let trees: Vec<_> = library.iter().map(Module::tree).collect();
    let scope = trees.iter().fold(Scope::default(), Scope::with_aliases);
    let packed_scope = trees.iter().fold(scope.clone(), Scope::with_predicates);
    let installed = ghc::installed_modules()?;
    ensure!(installed.contains("Data.Vector"), "GHC lacks the package vector (libghc-vector-dev)");
    let mut unused = exceptions()?;

    let (mut claims, mut modules) = (Vec::new(), Vec::new());
    for (Module { name, .. }, tree) in library.iter().zip(&trees) {
        if !is_chosen(name) {
            continue;
        }
        let scope =
            if is_packed(name) { packed_scope.in_packed_module(name) } else { scope.clone() };
        let module_claims = Claims { module: name, tree, scope, exceptions: &unused }.all()?;
        modules.extend(test_module(name, installed.contains(name), &module_claims));
        claims.extend(module_claims.into_iter().map(|claim| (claim, is_packed(name))));
    }
    let outcomes = runtime.interpret(&modules)?;

    let names = library.iter().map(|module| module.name.as_str()).filter(|name| is_chosen(name));
    let compared: Vec<_> =
        names.filter(|name| is_packed(name) && installed.contains(*name)).collect();
    let mut problems = exports::gaps(checker, &compared)?;
    problems.retain(|gap| !unused.remove(gap));
    let (mut trusted, mut verified, mut listed, mut excused, mut calls) = (0, 0, 0, 0, 0);
    for (claim, must_run) in &claims {
        let title = &claim.title;
        unused.remove(&claims::may_throw(title));
        match finding(claim, &outcomes, &mut unused)? {
            Finding::False(how) => problems.push(format!("this is false: {how}")),
            Finding::Holds { inputs } => {
                *(if claim.is_trusted { &mut trusted } else { &mut verified }) += 1;
                calls += inputs;
            }
            Finding::Excused => excused += 1,
            // The library also has the functions of versions that are newer than the installed one.
            Finding::Untested(why)
                if !claim.is_trusted
                    && (!must_run || why.contains("not in scope") || unused.remove(title)) => {}
            Finding::Untested(_) if unused.remove(title) => listed += 1,
            Finding::Untested(why) => {
                problems
                    .push(format!("`{title}` is not tested, nor listed in exceptions.txt: {why}"));
            }
        }
    }
    if chosen.is_empty() {
        problems
            .extend(unused.iter().map(|entry| format!("exceptions.txt need not list `{entry}`")));
    }
    let others = claims.iter().filter(|(claim, _)| !claim.is_trusted).count();
    println!("library: {calls} calls");
    println!("  {trusted} assumptions and definitions hold, and {listed} cannot be run");
    println!("  {verified} of the {others} verified specifications were run and hold");
    println!("  {excused} claims of either kind are known to be false at some instance");
    println!("  the exports of {} modules were compared with the real ones", compared.len());
    Ok(problems)
}

fn test_module(name: &str, is_installed: bool, claims: &[Claim]) -> Option<Module> {
    let experiments = claims.iter().filter_map(|claim| claim.experiments.as_ref().ok()).flatten();
    let code: Vec<&str> = experiments.map(|experiment| experiment.code.as_str()).collect();
    if code.is_empty() {
        return None;
    }
    // What the library keeps in modules of its own is in GHC's Prelude.
    let real = if is_installed { name } else { "Prelude\nimport Data.Char (ord)" };
    let name = format!("Test.{name}");
    let text = format!(
        "module {name} (experiments) where\nimport Prelude ()\nimport {real}\nimport Counterparts\n\
         import qualified Trial as T\nexperiments :: [T.IO ()]\nexperiments =\n  [ {}\n  ]\n",
        code.join("\n  , ")
    );
    Some(Module { name, text })
}

/// Takes the exceptions that it uses out of the set.
fn finding(
    claim: &Claim,
    outcomes: &Outcomes,
    exceptions: &mut BTreeSet<String>,
) -> Result<Finding> {
    let experiments = match &claim.experiments {
        Ok(experiments) => experiments,
        Err(why) => return Ok(Finding::Untested(why.to_string())),
    };
    let (mut inputs, mut untested, mut is_excused) = (0, None, false);
    for Experiment { label, .. } in experiments {
        let outcome = outcomes.get(label)?;
        match outcome.status {
            Status::Broke if exceptions.remove(label) => is_excused = true,
            Status::Broke => return Ok(Finding::False(format!("{label}, on {}", outcome.details))),
            Status::Held => inputs += outcome.details.parse::<usize>()?,
            Status::Endless if *label != claim.title && exceptions.remove(label) => {}
            _ => untested = Some(outcome.details.clone()),
        }
    }
    if is_excused {
        return Ok(Finding::Excused);
    }
    let too_few =
        (inputs < FEWEST_INPUTS).then(|| "too few inputs meet its precondition".to_owned());
    Ok(untested.or(too_few).map_or(Finding::Holds { inputs }, Finding::Untested))
}

/// The entries of `exceptions.txt`. Each is indented under its reason.
fn exceptions() -> Result<BTreeSet<String>> {
    let path = ghc::support_folder().join("exceptions.txt");
    let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    Ok(text.lines().filter_map(|line| line.strip_prefix("  ")).map(str::to_owned).collect())
}
