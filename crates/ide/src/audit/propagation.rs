//! The part of the trusted base that a check reports: which functions rest on `assume` or
//! `undefined`, in their own proofs or in those that they use.

use std::sync::{Arc, Mutex, PoisonError};

use hir::{
    AnnotationId, Code, Db, Item, Keyword, ProblemKind, SourceFile, Target, ValueId, ValueKind,
};
use indexmap::IndexSet;
use refine::{Escape, Unit};
use rustc_hash::{FxHashMap, FxHashSet};

use super::assumption::{Assumption, phrase};
use super::entries::{self, Entry};
use super::kind::{Kind, Library};
use super::reliance;
use crate::budget::{OutOfTime, Watchdog};
use crate::interruption::{catch, isolate};
use crate::parallel;
use crate::{
    Analysis, Checker, Diagnostic, FileReport, FunctionReport, Interruption, Related, Status, tree,
};

/// How many of a function's assumptions a message names.
const MOST_NAMED: usize = 3;

/// The proofs that some functions use, directly or not, as far as they may lead to an assumption.
#[derive(Default)]
struct Graph {
    /// For each proof, those that use it.
    users: FxHashMap<ValueId, Vec<ValueId>>,
    /// For each assumption, the proofs that cite it.
    citers: FxHashMap<Entry, Vec<ValueId>>,
    /// The proofs whose citations were not found in time.
    overdue: Vec<(ValueId, OutOfTime)>,
}

/// What one proof uses directly.
#[derive(Default)]
struct Citations {
    /// Its function's own signature is among them, if that is assumed.
    assumptions: Vec<Entry>,
    provers: IndexSet<ValueId>,
}

/// Finds what proofs cite, each within its module's time limit. The constraints of an imported
/// function have yet to be made, unless its file is checked.
struct Reader<'a> {
    checker: &'a Checker,
    watchdog: &'a Watchdog,
    /// What took too long, and is not tried again for each of its functions: a unit, or else the
    /// listing of a module's units.
    overdue: Mutex<FxHashMap<(SourceFile, Option<Unit>), OutOfTime>>,
}

impl Checker {
    /// Fills in what each function rests on. Warrants come with the constraints and not from the
    /// solver, so the answer is the same whether or not a verdict was cached. If the time limit hides
    /// part of the answer, the function goes unchecked.
    pub fn add_assumptions(
        &self,
        analysis: &Analysis,
        reports: &mut [FileReport],
    ) -> Result<(), Interruption> {
        catch(|| {
            analysis.watched(|watchdog| Reader::new(self, watchdog).fill_in(analysis, reports));
        })
    }

    /// One of the assumptions that these functions rest on, in words. A function that is assumed
    /// itself is left to the caller.
    pub(crate) fn first_assumption(
        &self,
        analysis: &Analysis,
        functions: &[ValueId],
    ) -> Option<String> {
        let db = &analysis.db;
        let graph = analysis
            .watched(|watchdog| Reader::new(self, watchdog).graph(analysis, functions.to_vec()));
        let is_their_promise =
            |entry: &Entry| functions.iter().any(|function| entry.is_promise_of(*function));
        let entries = graph.citers.keys().filter(|entry| !is_their_promise(entry));
        let first = entries.min_by_key(|entry| (entry.module.path(db), entry.place.range.start()));
        let written = |entry: &Entry| &entry.place.file.text(db)[entry.place.range];
        first.map(|entry| phrase(entry.kind, &entry.name, written(entry))).or_else(|| {
            let (proof, _) = graph.overdue.first()?;
            Some(format!("whatever `{}` assumes, which was not found in time", proof.name(db)))
        })
    }
}

impl<'a> Reader<'a> {
    fn new(checker: &'a Checker, watchdog: &'a Watchdog) -> Self {
        Reader { checker, watchdog, overdue: Mutex::default() }
    }

    fn fill_in(&self, analysis: &Analysis, reports: &mut [FileReport]) {
        let db: &dyn Db = &analysis.db;
        let is_checked = |function: &FunctionReport| function.status != Status::Unchecked;
        let functions = reports.iter().flat_map(|report| &report.functions);
        let checked = functions.filter(|function| is_checked(function));
        let proofs = checked.flat_map(|function| proofs_of(db, function.value));
        let graph = self.graph(analysis, proofs.collect());

        let mut entries: Vec<_> = graph.citers.iter().collect();
        entries.sort_by_key(|(entry, _)| (entry.module.path(db), entry.place.range.start()));
        // For each proof, the positions of its assumptions.
        let (mut assumptions, mut found) = (Vec::new(), FxHashMap::<_, Vec<_>>::default());
        for (position, (entry, citers)) in entries.into_iter().enumerate() {
            let (name, span) = (entry.name.clone(), analysis.span(entry.place));
            assumptions.push(Arc::new(Assumption { name, kind: entry.kind, span }));
            for proof in graph.resting_on(db, citers, |_| true) {
                found.entry(proof).or_default().push(position);
            }
        }
        let mut unknown = FxHashMap::default();
        for &(cause, reached) in &graph.overdue {
            let proofs = graph.resting_on(db, &[cause], |proof| !unknown.contains_key(proof));
            unknown.extend(proofs.into_iter().map(|proof| (proof, (cause, reached))));
        }

        for FileReport { functions, diagnostics, .. } in reports {
            for function in functions.iter_mut().filter(|function| is_checked(function)) {
                let proofs = || proofs_of(db, function.value);
                let positions: IndexSet<_> =
                    proofs().filter_map(|proof| found.get(&proof)).flatten().collect();
                let gap = proofs().find_map(|proof| unknown.get(&proof));
                function.assumptions =
                    positions.into_iter().map(|position| assumptions[*position].clone()).collect();
                if let Some(&(cause, reached)) = gap {
                    diagnostics.push(give_up(db, function, cause, reached));
                }
            }
            diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        }
    }

    /// All the proofs at one distance from `functions` are read at once.
    fn graph(&self, analysis: &Analysis, functions: Vec<ValueId>) -> Graph {
        let db = &analysis.db;
        let (mut graph, mut seen, mut level) = (Graph::default(), FxHashSet::default(), functions);
        loop {
            let may_rest =
                |value: ValueId| isolate(|| sees_assumption(db, value.file(db))) == Ok(true);
            level.retain(|value| seen.insert(*value) && may_rest(*value));
            if level.is_empty() {
                return graph;
            }
            let read = |analysis: &Analysis, value: &ValueId| self.citations(analysis, *value);
            let cited = parallel::map(analysis, self.checker.threads(), &level, read);
            for (value, citations) in std::mem::take(&mut level).into_iter().zip(cited) {
                graph.overdue.extend(citations.as_ref().err().map(|reached| (value, *reached)));
                let Citations { assumptions, provers } = citations.unwrap_or_default();
                for entry in assumptions {
                    graph.citers.entry(entry).or_default().push(value);
                }
                for prover in provers {
                    graph.users.entry(prover).or_default().push(value);
                    level.push(prover);
                }
            }
        }
    }

    fn citations(&self, analysis: &Analysis, value: ValueId) -> Result<Citations, OutOfTime> {
        let (db, module) = (&analysis.db, value.file(&analysis.db));
        // As after a panic, the function has been reported as unchecked.
        if analysis.is_overdue(value) {
            return Ok(Citations::default());
        }
        let unit = self.in_time(db, module, None, || isolate(|| refine::unit_of(db, value)))?;
        self.in_time(db, module, unit.ok().flatten(), || citations(db, value))
    }

    fn in_time<T>(
        &self,
        db: &dyn Db,
        module: SourceFile,
        unit: Option<Unit>,
        work: impl FnOnce() -> T,
    ) -> Result<T, OutOfTime> {
        let overdue = || self.overdue.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&reached) = overdue().get(&(module, unit)) {
            return Err(reached);
        }
        let outcome = self.watchdog.within(db, self.checker.time_limit(db, module), work);
        let (result, _) =
            outcome.inspect_err(|reached| _ = overdue().insert((module, unit), *reached))?;
        Ok(result)
    }
}

/// Without this, `--deny-assumptions` would pass a function that may rest on one.
fn give_up(
    db: &dyn Db,
    function: &mut FunctionReport,
    cause: ValueId,
    OutOfTime(limit): OutOfTime,
) -> Diagnostic {
    if function.status != Status::Failed {
        function.status = Status::Unchecked;
    }
    let message = format!(
        "`{}` went unchecked: finding what `{}` of `{}` assumes took longer than the time limit of {} s",
        function.name,
        cause.name(db),
        hir::module_name(db, cause.file(db)),
        limit.as_secs_f64()
    );
    Diagnostic {
        function: Some(function.name.clone()),
        ..Diagnostic::new(ProblemKind::Timeout, Code::Timeout, message, function.range)
    }
}

impl Graph {
    /// These proofs and all that use them, directly or not, as far as they are wanted.
    fn resting_on(
        &self,
        db: &dyn Db,
        proofs: &[ValueId],
        is_wanted: impl Fn(&ValueId) -> bool,
    ) -> IndexSet<ValueId> {
        db.unwind_if_revision_cancelled();
        let mut reached: IndexSet<ValueId> = proofs.iter().copied().filter(&is_wanted).collect();
        let mut next = 0;
        while let Some(prover) = reached.get_index(next) {
            next += 1;
            let users = self.users.get(prover).into_iter().flatten();
            reached.extend(users.copied().filter(&is_wanted));
        }
        reached
    }
}

/// The function's own proof, and those of its module's relational specifications that name it first.
fn proofs_of(db: &dyn Db, function: ValueId) -> impl Iterator<Item = ValueId> {
    let (module, name) = (function.file(db), function.name(db));
    let relations = hir::visible_annotations(db, module, Keyword::Relational).iter();
    let stated = relations.filter(move |id| id.file(db) == module && id.name(db) == name);
    let claims =
        stated.map(move |&id| ValueId::new(db, module, name.clone(), ValueKind::Claim(id)));
    std::iter::once(function).chain(claims)
}

/// A function whose proof panics cites nothing. It goes unchecked, and is reported so with its module.
fn citations(db: &dyn Db, value: ValueId) -> Citations {
    let found = isolate(|| {
        let proof = reliance::proof(db, value, Library::LeftOut);
        let claimed = match value.kind(db) {
            ValueKind::Claim(id) if id.keyword(db) == Keyword::Relational => Some(id),
            _ => None,
        };
        let stated = spec::value_annotations(db, value.file(db), value).iter().chain(claimed);
        let stated = stated.filter_map(|annotation| stated_assumption(db, annotation));
        let cited = proof.entries.into_iter().filter(|entry| is_assumption(db, entry));
        let provers = proof.provers.into_iter().collect();
        Citations { assumptions: stated.chain(cited).collect(), provers }
    });
    found.unwrap_or_default()
}

fn is_assumption(db: &dyn Db, entry: &Entry) -> bool {
    match (entry.kind, entry.location.item) {
        (Kind::Assume | Kind::Undefined | Kind::Admit, _) => true,
        (Kind::Define, Item::Annotation(id)) => id.keyword(db) == Keyword::AssumeReflect,
        _ => false,
    }
}

/// Passes over the signatures of the module's own functions, which would be costly to elaborate.
fn stated_assumption(db: &dyn Db, id: AnnotationId) -> Option<Entry> {
    let is_candidate = match id.keyword(db) {
        Keyword::Assume | Keyword::AssumeReflect | Keyword::Relational => true,
        Keyword::Signature => matches!(hir::annotation(db, id).target, Some(Target::Value(value))
            if value.file(db) != id.file(db) || !value.has_body(db)),
        _ => false,
    };
    let is_wanted = is_candidate && !id.file(db).is_trusted(db);
    is_wanted.then(|| entries::of_annotation(db, id))?.filter(|entry| is_assumption(db, entry))
}

/// If not, no proof in the module can rest on one. That spares most checks the constraints of the
/// functions that they import.
#[salsa::tracked(returns(copy))]
pub(crate) fn sees_assumption(db: &dyn Db, module: SourceFile) -> bool {
    let mut sources = hir::visible_modules(db, module).iter().filter(|file| file.is_source(db));
    sources.any(|&file| may_hold_assumption(db, file))
}

#[salsa::tracked(returns(copy))]
fn may_hold_assumption(db: &dyn Db, module: SourceFile) -> bool {
    let names: Vec<_> = Escape::Undefined.names().chain(Escape::Admit.names()).collect();
    let names_escape = |root| {
        let mut code = tree::tokens(&root).filter(|token| !token.kind().is_trivia());
        code.any(|token| names.iter().any(|name| token.text().ends_with(name)))
    };
    let parse = hir::parse(db, module);
    let has_escape = match parse.expansion() {
        Some((expanded, _)) => names_escape(expanded.syntax()),
        None => {
            names.iter().any(|name| module.text(db).contains(name)) && names_escape(parse.syntax())
        }
    };
    has_escape || hir::annotations(db, module).iter().any(|&id| stated_assumption(db, id).is_some())
}

impl FunctionReport {
    /// The first few of its assumptions in words, if it has any.
    pub fn assumptions_in_words(&self) -> Option<String> {
        let mut phrases: Vec<_> =
            self.assumptions.iter().take(MOST_NAMED).map(|first| first.phrase()).collect();
        let unnamed = self.assumptions.len() - phrases.len();
        phrases.extend((unnamed > 0).then(|| format!("{unnamed} more")));
        let last = phrases.pop()?;
        Some(if phrases.is_empty() { last } else { format!("{} and {last}", phrases.join(", ")) })
    }
}

impl FileReport {
    /// Makes an error of each function that rests on an assumption.
    pub fn deny_assumptions(&mut self) {
        for function in &mut self.functions {
            let Some(words) = function.assumptions_in_words() else { continue };
            let message = format!("`{}` rests on {words}", function.name);
            let related = function.assumptions.iter().take(MOST_NAMED).map(|assumption| Related {
                span: assumption.span.clone(),
                message: "taken on trust here".to_owned(),
            });
            self.diagnostics.push(Diagnostic {
                function: Some(function.name.clone()),
                related: related.collect(),
                ..Diagnostic::new(
                    ProblemKind::Refinement,
                    Code::Assumption,
                    message,
                    function.range,
                )
            });
            function.status = Status::Failed;
        }
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::sync::mpsc;
    use std::time::Duration;

    use verify::{Options, Solver, Verifier};

    use super::*;
    use crate::{FileSettings, Loader, Request, Verdict, Workspace};

    const IMPORT: &str = "module Import where\n{-@ assume slow :: Nat @-}\nslow :: Int\nslow = 1\n\
                          {-@ relay :: Nat @-}\nrelay :: Int\nrelay = slow\n";
    const USER: &str = "module User where\nimport Import\nuser :: Int\nuser = relay\n\
                        bystander :: Int\nbystander = 1\n";

    /// Gives the import next to no time.
    struct Files;

    impl Loader for Files {
        fn read(&self, path: &Path) -> Option<String> {
            path.ends_with("Import.hs").then(|| IMPORT.to_owned())
        }

        fn settings(&self, path: &Path) -> FileSettings {
            let timeout = path.ends_with("Import.hs").then_some(Duration::from_millis(1));
            FileSettings { timeout, ..FileSettings::default() }
        }
    }

    #[test]
    fn a_function_goes_unchecked_if_the_assumptions_of_its_import_take_too_long() {
        // Once there is a clock, making constraints lasts until it has ticked.
        let clock = Arc::new(Mutex::new(None::<mpsc::Receiver<()>>));
        let ticks = clock.clone();
        let mut workspace = Workspace::observed(Arc::new(Files), move |query| {
            if query.starts_with("unit_constraints(") {
                ticks.lock().unwrap().iter().for_each(|ticks| _ = ticks.iter().nth(2));
            }
        });
        let request = Request { paths: vec!["/project/User.hs".into()], ..Request::default() };
        workspace.set_text(&request.paths[0], USER);
        let verifier = Verifier::new(Solver::discover(None).unwrap(), Options::default());
        let (checker, analysis) = (Checker::new(verifier, 1), workspace.analysis());
        let checked = checker.check(&analysis, &request, &|_| ()).unwrap();

        let (tick, ticks) = mpsc::sync_channel(0);
        *clock.lock().unwrap() = Some(ticks);
        let waits = move || {
            tick.try_send(()).ok();
            0
        };
        let mut hurried = checked.clone();
        Watchdog::during(Duration::ZERO, waits, |watchdog| {
            Reader::new(&checker, watchdog).fill_in(&analysis, &mut hurried);
        });
        let statuses = hurried[0].functions.iter().map(|function| function.status);
        assert_eq!(Vec::from_iter(statuses), [Status::Unchecked, Status::Verified]);
        assert_eq!(hurried[0].verdict(), Verdict::Incomplete);
        let message = &hurried[0].diagnostics[0].message;
        assert!(message.contains("finding what `relay` of `Import` assumes"), "{message}");

        *clock.lock().unwrap() = None;
        let mut patient = checked;
        Watchdog::during(
            Duration::MAX,
            || 0,
            |watchdog| {
                Reader::new(&checker, watchdog).fill_in(&analysis, &mut patient);
            },
        );
        assert_eq!(patient[0].verdict(), Verdict::Safe);
        assert_eq!(patient[0].functions[0].assumptions[0].name, "slow");
    }
}
