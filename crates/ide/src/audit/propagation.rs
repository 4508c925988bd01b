//! The part of the trusted base that a check reports: which functions rest on `assume` or
//! `undefined`, in their own proofs or in those that they use.

use std::sync::Arc;

use hir::{
    AnnotationId, Code, Db, Item, Keyword, ProblemKind, SourceFile, Target, ValueId, ValueKind,
};
use indexmap::IndexSet;
use refine::Escape;
use rustc_hash::{FxHashMap, FxHashSet};

use super::assumption::{Assumption, phrase};
use super::entries::{self, Entry};
use super::kind::{Kind, Library};
use super::reliance;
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
}

/// What one proof uses directly.
#[derive(Default)]
struct Citations {
    /// Its function's own signature is among them, if that is assumed.
    assumptions: Vec<Entry>,
    provers: IndexSet<ValueId>,
}

impl Checker {
    /// Fills in what each function rests on. Warrants come with the constraints and not from the
    /// solver, so the answer is the same whether or not a verdict was cached.
    pub fn add_assumptions(
        &self,
        analysis: &Analysis,
        reports: &mut [FileReport],
    ) -> Result<(), Interruption> {
        catch(|| {
            let db: &dyn Db = &analysis.db;
            let functions = reports.iter_mut().flat_map(|report| &mut report.functions);
            let checked = functions.filter(|function| function.status != Status::Unchecked);
            let mut checked: Vec<_> = checked.collect();
            // The constraints of an imported function have yet to be made, unless its file is checked.
            let cite = |values: &[ValueId]| {
                parallel::map(analysis, self.threads(), values, |analysis, value| {
                    // As after a panic, the function has been reported as unchecked.
                    match analysis.is_overdue(*value) {
                        true => Citations::default(),
                        false => citations(&analysis.db, *value),
                    }
                })
            };
            let proofs = checked.iter().flat_map(|function| proofs_of(db, function.value));
            let graph = Graph::of(db, proofs.collect(), cite);
            let mut entries: Vec<_> = graph.citers.keys().collect();
            entries.sort_by_key(|entry| (entry.module.path(db), entry.place.range.start()));
            let mut found = FxHashMap::<ValueId, Vec<Arc<Assumption>>>::default();
            for entry in entries {
                let (name, span) = (entry.name.clone(), analysis.span(entry.place));
                let assumption = Arc::new(Assumption { name, kind: entry.kind, span });
                for function in graph.resting_on(entry) {
                    found.entry(function).or_default().push(assumption.clone());
                }
            }
            for function in &mut checked {
                function.assumptions.clear();
                let proofs = proofs_of(db, function.value).filter_map(|proof| found.get(&proof));
                for assumption in proofs.flatten() {
                    if !function.assumptions.iter().any(|known| Arc::ptr_eq(known, assumption)) {
                        function.assumptions.push(assumption.clone());
                    }
                }
            }
        })
    }
}

/// One of the assumptions that these functions rest on, in words. A function that is assumed itself
/// is left to the caller.
pub(crate) fn first_assumption(db: &dyn Db, functions: &[ValueId]) -> Option<String> {
    let cite = |values: &[ValueId]| values.iter().map(|value| citations(db, *value)).collect();
    let graph = Graph::of(db, functions.to_vec(), cite);
    let is_their_promise =
        |entry: &Entry| functions.iter().any(|function| entry.is_promise_of(*function));
    let entries = graph.citers.keys().filter(|entry| !is_their_promise(entry));
    let first = entries.min_by_key(|entry| (entry.module.path(db), entry.place.range.start()))?;
    Some(phrase(first.kind, &first.name, &first.place.file.text(db)[first.place.range]))
}

impl Graph {
    /// `cite` is asked for all the proofs at one distance from `functions` at once.
    fn of(
        db: &dyn Db,
        functions: Vec<ValueId>,
        cite: impl Fn(&[ValueId]) -> Vec<Citations>,
    ) -> Graph {
        let (mut graph, mut seen, mut level) = (Graph::default(), FxHashSet::default(), functions);
        loop {
            let may_rest =
                |value: ValueId| isolate(|| sees_assumption(db, value.file(db))) == Ok(true);
            level.retain(|value| seen.insert(*value) && may_rest(*value));
            if level.is_empty() {
                return graph;
            }
            let mut next = Vec::new();
            for (&value, Citations { assumptions, provers }) in level.iter().zip(cite(&level)) {
                for entry in assumptions {
                    graph.citers.entry(entry).or_default().push(value);
                }
                for prover in provers {
                    graph.users.entry(prover).or_default().push(value);
                    next.push(prover);
                }
            }
            level = next;
        }
    }

    fn resting_on(&self, entry: &Entry) -> IndexSet<ValueId> {
        let mut reached: IndexSet<ValueId> = self.citers[entry].iter().copied().collect();
        let mut next = 0;
        while let Some(&prover) = reached.get_index(next) {
            next += 1;
            reached.extend(self.users.get(&prover).into_iter().flatten());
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
