//! Collects diagnostics and function statuses, and puts them together as a file's report.

use std::sync::Arc;
use std::time::Duration;

use hir::{Code, Db, Location, Problem, ProblemKind, SourceFile, TextRange, ValueId, ValueKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{OutOfTime, Watchdog};
use crate::interruption::isolate;
use crate::{Analysis, Diagnostic, Document, FileReport, FunctionReport, Related, Status, Verdict};

#[derive(Default)]
pub(super) struct Findings {
    functions: Vec<FunctionReport>,
    /// Each with the function that it is in.
    diagnostics: Vec<(Option<ValueId>, Diagnostic)>,
}

/// Adds to the findings about one module.
pub(super) struct Recorder<'a> {
    pub(super) analysis: &'a Analysis,
    pub(super) module: SourceFile,
    findings: Findings,
}

impl Findings {
    /// Whatever is wrong with a module outside its units' constraints. If its code is in doubt, an
    /// error would be as much a guess as a proof, so only the doubts are reported.
    pub(super) fn of_module(
        analysis: &Analysis,
        module: SourceFile,
        watchdog: &Watchdog,
        limit: Option<Duration>,
    ) -> Findings {
        let db: &dyn Db = &analysis.db;
        let record = |owner: Option<ValueId>, query: &dyn Fn() -> Vec<Problem>| {
            Findings::record(analysis, module, owner.as_slice(), |recorder| {
                match watchdog.within(db, limit, query) {
                    Ok((found, _)) => {
                        found.iter().for_each(|problem| recorder.problem(problem, None))
                    }
                    Err(reached) => recorder.out_of_time(owner, reached),
                }
            })
        };
        if let Ok(doubts @ [_, ..]) = isolate(|| hir::doubts(db, module)) {
            return Findings::record(analysis, module, &[], |recorder| {
                doubts.iter().for_each(|problem| recorder.problem(problem, None));
                let functions = hir::values(db, module).iter().filter(|value| value.has_body(db));
                functions.for_each(|&function| recorder.function(function, Status::Unchecked));
            });
        }
        let mut findings = record(None, &|| hir::problems(db, module).to_vec());
        findings.extend(record(None, &|| types::declaration_problems(db, module).to_vec()));
        findings.extend(record(None, &|| spec::problems(db, module).to_vec()));
        findings.extend(record(None, &|| refine::problems(db, module).to_vec()));
        // A panic here has been met by the first query above.
        for &value in isolate(|| hir::values(db, module)).unwrap_or_default() {
            findings.extend(record(Some(value), &|| types::value_problems(db, value).to_vec()));
        }
        findings
    }

    /// If `work` panics, the findings are that `functions`, or else the module, went unchecked.
    pub(super) fn record(
        analysis: &Analysis,
        module: SourceFile,
        functions: &[ValueId],
        work: impl Fn(&mut Recorder<'_>),
    ) -> Findings {
        let run = |work: &dyn Fn(&mut Recorder<'_>)| {
            isolate(|| {
                let mut recorder = Recorder { analysis, module, findings: Findings::default() };
                work(&mut recorder);
                recorder.findings
            })
        };
        run(&work).unwrap_or_else(|panic| {
            let per_function = run(&|recorder| {
                functions.iter().for_each(|&function| recorder.crash(function, &panic));
            });
            per_function
                .ok()
                .filter(Findings::has_diagnostics)
                .unwrap_or_else(|| Findings::of_crash(&panic))
        })
    }

    pub(super) fn of_crash(panic: &str) -> Findings {
        let diagnostic = crash("part of this module", panic, TextRange::default());
        Findings { functions: Vec::new(), diagnostics: vec![(None, diagnostic)] }
    }

    pub(super) fn has_diagnostics(&self) -> bool {
        !self.diagnostics.is_empty()
    }

    /// Notes the time that these functions' unit took.
    pub(super) fn took(&mut self, time: Duration) {
        self.functions.iter_mut().for_each(|function| function.time = Some(time));
    }

    pub(super) fn extend(&mut self, other: Findings) {
        self.functions.extend(other.functions);
        self.diagnostics.extend(other.diagnostics);
    }

    /// The result does not depend on the order in which findings came.
    pub(super) fn report(&self, document: Arc<Document>) -> FileReport {
        let mut diagnostics: Vec<_> =
            self.diagnostics.iter().map(|(_, diagnostic)| diagnostic.clone()).collect();
        diagnostics.sort_by(|left, right| order(left).cmp(&order(right)));
        diagnostics.dedup_by(|left, right| order(left) == order(right));

        let mut demoted = FxHashMap::default();
        let counts = |diagnostic: &Diagnostic| diagnostic.verdict() != Verdict::Safe;
        for (function, diagnostic) in
            self.diagnostics.iter().filter(|(_, diagnostic)| counts(diagnostic))
        {
            let status = demoted.entry(*function).or_insert(Status::Unchecked);
            if diagnostic.verdict() == Verdict::Unsafe {
                *status = Status::Failed;
            }
        }
        let mut seen = FxHashSet::default();
        let functions = self.functions.iter().filter(|function| seen.insert(function.value));
        let mut functions: Vec<_> = functions
            .map(|function| {
                let status = demoted.get(&Some(function.value)).copied().unwrap_or(function.status);
                FunctionReport { status, ..function.clone() }
            })
            .collect();
        functions.sort_by_key(|function| (function.range.start(), function.name.clone()));

        // An unchecked function must keep its file from being safe, even if no stage said why.
        if !diagnostics.iter().any(counts) {
            let unchecked =
                functions.iter().filter(|function| function.status == Status::Unchecked);
            diagnostics.extend(unchecked.map(unexplained));
        }
        FileReport { document, functions, diagnostics }
    }
}

impl Recorder<'_> {
    pub(super) fn function(&mut self, value: ValueId, status: Status) {
        // The proof of an annotation is no function. It is listed only if it keeps its file from being safe.
        if matches!(value.kind(&self.analysis.db), ValueKind::Claim(_))
            && !matches!(status, Status::Unchecked | Status::Failed)
        {
            return;
        }
        let (name, range) = (value.name(&self.analysis.db).to_string(), self.name_range(value));
        let full_range = self.full_range(value);
        let report = FunctionReport {
            name,
            range,
            full_range,
            status,
            time: None,
            assumptions: Vec::new(),
            value,
        };
        self.findings.functions.push(report);
    }

    /// `function` is the one that the problem counts against, if that is not the one it is in.
    pub(super) fn problem(&mut self, problem: &Problem, function: Option<ValueId>) {
        let Problem { location, kind, code, message, related } = problem;
        // `ignore` is how an author passes over code that the checker cannot follow.
        if let (ProblemKind::Unsupported, hir::Item::Body(value)) = (kind, location.item)
            && function.is_none_or(|function| function == value)
            && refine::has_unused_body(&self.analysis.db, value)
        {
            return;
        }
        let mut diagnostic = Diagnostic::new(*kind, *code, message.clone(), TextRange::default());
        let is_about_code =
            matches!(kind, ProblemKind::Syntax | ProblemKind::Name | ProblemKind::Type);
        let lacking =
            hir::extensions(&self.analysis.db, self.module).unsupported().collect::<Vec<_>>();
        if is_about_code && *code != Code::Hole && !lacking.is_empty() {
            (diagnostic.kind, diagnostic.code) = (ProblemKind::Unsupported, Code::Unsupported);
            diagnostic.message = format!(
                "this is not checked, and may need `{}`, which the checker lacks: {message}",
                lacking.join("` or `")
            );
        }
        diagnostic
            .related
            .extend(related.iter().map(|note| self.related(note.location, &note.message)));
        self.add_at(*location, function, diagnostic);
    }

    /// Adds a diagnostic with the range of `location`. If that is in another module, the
    /// diagnostic goes on the function's name and links there.
    pub(super) fn add_at(
        &mut self,
        location: Location,
        function: Option<ValueId>,
        mut diagnostic: Diagnostic,
    ) {
        let db = &self.analysis.db;
        let place = location.range(db);
        if place.file == self.module {
            diagnostic.range = place.range;
            let enclosing = || hir::enclosing_value(db, self.module, place.range.start());
            self.add(function.or_else(enclosing), diagnostic);
        } else {
            diagnostic.range = function.map(|value| self.name_range(value)).unwrap_or_default();
            diagnostic.related.insert(0, self.related(location, "the cause is here"));
            self.add(function, diagnostic);
        }
    }

    pub(super) fn add(&mut self, function: Option<ValueId>, mut diagnostic: Diagnostic) {
        diagnostic.function = function.map(|value| value.name(&self.analysis.db).to_string());
        diagnostic.is_in_exported_function =
            function.is_some_and(|value| hir::is_exported(&self.analysis.db, value));
        self.findings.diagnostics.push((function, diagnostic));
    }

    pub(super) fn related(&self, location: Location, message: &str) -> Related {
        let span = self.analysis.span(location.range(&self.analysis.db));
        Related { span, message: message.to_owned() }
    }

    pub(super) fn crash(&mut self, function: ValueId, panic: &str) {
        let name = format!("`{}`", function.name(&self.analysis.db));
        self.function(function, Status::Unchecked);
        self.add(Some(function), crash(&name, panic, self.name_range(function)));
    }

    /// Without a function, it is the module's declarations that took too long.
    pub(super) fn out_of_time(&mut self, function: Option<ValueId>, OutOfTime(limit): OutOfTime) {
        let name = function.map(|function| format!("`{}`", function.name(&self.analysis.db)));
        let message = format!(
            "{} went unchecked: analysing its code took longer than the time limit of {} s",
            name.as_deref().unwrap_or("part of this module"),
            limit.as_secs_f64()
        );
        let range = function.map(|function| self.name_range(function)).unwrap_or_default();
        function.into_iter().for_each(|function| self.function(function, Status::Unchecked));
        self.add(function, Diagnostic::new(ProblemKind::Timeout, Code::Timeout, message, range));
    }

    fn full_range(&self, value: ValueId) -> TextRange {
        let db = &self.analysis.db;
        let whole = |item: hir::Item| item.at(hir::Node::Whole).range(db);
        let annotations = hir::annotations_of(db, self.module, hir::Target::Value(value));
        let items = annotations.iter().map(hir::Item::Annotation);
        let places = items.chain([hir::Item::Signature(value)]).map(whole);
        let mut above: Vec<_> =
            places.filter(|place| place.file == self.module).map(|place| place.range).collect();
        above.sort_by_key(|range| std::cmp::Reverse(range.start()));
        let text = self.module.text(db);
        above.into_iter().fold(whole(hir::Item::Body(value)).range, |full, part| {
            let between = text.get(part.end().into()..full.start().into());
            if between.is_some_and(has_no_declaration) { full.cover(part) } else { full }
        })
    }

    pub(super) fn name_range(&self, value: ValueId) -> TextRange {
        let db = &self.analysis.db;
        let item = match value.kind(db) {
            ValueKind::Foreign | ValueKind::Assumed => hir::Item::Signature(value),
            ValueKind::Claim(annotation) => hir::Item::Annotation(annotation),
            _ => hir::Item::Body(value),
        };
        item.name().range(db).range
    }
}

/// Whether the text between two items is only space, comments and the items' own delimiters.
fn has_no_declaration(text: &str) -> bool {
    let is_filler = |line: &str| {
        let line = line.trim().trim_start_matches("@-}").trim_start();
        line.is_empty() || line.starts_with("--") || line.starts_with("{-")
    };
    text.lines().all(is_filler)
}

fn order(diagnostic: &Diagnostic) -> impl Ord {
    let range = diagnostic.range;
    (range.start(), range.end(), diagnostic.code, &diagnostic.message)
}

fn crash(what: &str, panic: &str, range: TextRange) -> Diagnostic {
    let message = format!("{what} went unchecked because of a bug in liquid-analyzer: {panic}");
    Diagnostic::new(ProblemKind::Internal, Code::Internal, message, range)
}

fn unexplained(FunctionReport { name, range, .. }: &FunctionReport) -> Diagnostic {
    let message =
        format!("`{name}` went unchecked, as it rests on something that could not be read");
    let diagnostic = Diagnostic::new(ProblemKind::Unsupported, Code::Unsupported, message, *range);
    Diagnostic { function: Some(name.clone()), ..diagnostic }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::Workspace;

    #[test]
    fn a_panic_leaves_only_its_own_function_unchecked() {
        let (mut workspace, path) = (Workspace::new(Arc::new(hir::NoFiles)), Path::new("/A.hs"));
        workspace.set_text(path, "module A where\nf = ()\ng = ()\n");
        let analysis = workspace.analysis();
        let module = analysis.module(path);
        let &[f, g] = hir::values(&analysis.db, module) else { panic!("expected two values") };
        let mut findings = Findings::record(&analysis, module, &[f], |_| panic!("planted"));
        findings.extend(Findings::record(&analysis, module, &[g], |recorder| {
            recorder.function(g, Status::Verified)
        }));

        let report = findings.report(analysis.document(module));
        let statuses: Vec<_> = report.functions.iter().map(|function| function.status).collect();
        assert_eq!(statuses, [Status::Unchecked, Status::Verified]);
        let [warning] = report.diagnostics.as_slice() else { panic!("{report:?}") };
        assert_eq!((warning.code, warning.function.as_deref()), (Code::Internal, Some("f")));
        assert_eq!(report.verdict(), Verdict::Incomplete);
    }
}
