//! Decides whether the failure of a verified function may lie in something that nobody proved.
//!
//! `verified` promises that a function is right if all that it rests on is. So a failure is excused
//! by an entry of the audit that the function uses, or by an error that the checker did report.

use std::collections::HashSet;

use anyhow::Result;
use eval::Unfinished;
use hir::{Db, SourceFile, ValueId, ValueKind};
use logic::{Operator, Term};
use spec::LogicItem;

use crate::soundness::checker::FileReport;
use crate::soundness::corpus::{Corpus, Trusted, is_verified};

/// A phrase for the first thing that could explain the failure.
pub(super) fn find(
    db: &dyn Db,
    corpus: &Corpus<'_>,
    function: ValueId,
    unfinished: Unfinished,
) -> Result<Option<String>> {
    let (module, name) = (function.file(db), function.name(db));
    let mut audit = corpus.audit(module.path(db))?;
    // An entry that is known to be false is the likeliest cause.
    audit.sort_by_key(|entry| entry.status != "refuted");
    let mut used = audit.iter().filter(|entry| entry.used_by.iter().any(|user| user == name));
    if let Some(entry) = used.find(|entry| can_explain(entry, unfinished)) {
        return Ok(Some(format!("the {} {} `{}`", entry.status, entry.kind, entry.name)));
    }
    let reached = reached(db, function);
    for &file in hir::visible_modules(db, module).iter().filter(|file| !file.is_bundled(db)) {
        let found =
            corpus.with_report(file.path(db), |report| fault(db, file, report, &reached))?;
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(None)
}

/// Some entries trust only that certain code returns. They explain nothing if, in the failing run,
/// it all does.
fn can_explain(entry: &Trusted, unfinished: Unfinished) -> bool {
    match (entry.kind.as_str(), entry.name.as_str()) {
        ("lazy", _) | ("option", "--no-termination" | "--no-positivity-check") => {
            unfinished.may_loop
        }
        ("option", "--no-totality") => unfinished.may_lack_case,
        ("undefined", _) => unfinished.may_raise,
        _ => true,
    }
}

/// What the checker itself did not accept in a file, and that the function may rest on.
fn fault(
    db: &dyn Db,
    file: SourceFile,
    report: &FileReport,
    reached: &HashSet<ValueId>,
) -> Option<String> {
    if report.verdict == "safe" {
        return None;
    }
    let is_unproved = |value: &&ValueId| {
        value.has_body(db)
            && !is_verified(report, value.name(db))
            && (reached.contains(value) || is_ambient(db, **value))
    };
    if let Some(value) = hir::values(db, file).iter().find(is_unproved) {
        return Some(format!("the unproved `{}`", value.name(db)));
    }
    let is_function = |name: &str| {
        let mut functions = report.functions.iter();
        functions.any(|function| function.name == name && function.status != "verified")
    };
    let rejected = report.diagnostics.iter().find(|diagnostic| {
        (diagnostic.severity == "error" || diagnostic.kind == "unsupported")
            && !diagnostic.function.as_deref().is_some_and(is_function)
    });
    rejected.map(|diagnostic| format!("a rejected declaration ({})", diagnostic.message))
}

/// Whether a proof can use the function without naming it: as a measure, a rule or an instance.
fn is_ambient(db: &dyn Db, value: ValueId) -> bool {
    value.kind(db) != ValueKind::Function
        || spec::flags(db, value).rewrite
        || spec::role(db, value.file(db), value).is_some()
}

/// The functions that one mentions in its code or its type, directly or not.
fn reached(db: &dyn Db, function: ValueId) -> HashSet<ValueId> {
    let (mut seen, mut pending) = (HashSet::new(), vec![function]);
    while let Some(value) = pending.pop() {
        let module = value.file(db);
        if module.is_bundled(db) || !seen.insert(value) {
            continue;
        }
        pending.extend(hir::references(db, value));
        pending.extend(&spec::flags(db, value).rewrite_with);
        spec::signature(db, module, value).ty.for_each_term(&mut |term: &Term| {
            term.walk(&mut |part| {
                if let Some((Operator::Call(callee), _)) = part.as_apply()
                    && let Some(LogicItem::Value(called)) = spec::item_of(db, module, &callee.name)
                {
                    pending.push(called);
                }
                true
            });
        });
    }
    seen
}
