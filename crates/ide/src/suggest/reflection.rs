//! Annotations that let the logic see into a function: `measure`, `reflect` and `ple`.

use hir::{Db, Definition, Item, Node, SourceFile, Target, ValueId, ValueKind};
use logic::Head;
use syntax::ast::{self, AstNode};

use super::candidate::{Candidate, Change, Reach};
use super::context::Context;
use crate::Diagnostic;

const MOST_FUNCTIONS: usize = 2;

/// For the functions that a goal and its facts call.
pub(super) fn candidates(context: &Context<'_>) -> Vec<Candidate> {
    let (db, module) = (context.db, context.module);
    let mut hidden: Vec<ValueId> = Vec::new();
    for call in context.calls() {
        let value = call.as_call().and_then(|(callee, _)| context.proved_function(&callee.name));
        let is_new = |callee: &ValueId| *callee != context.function() && !hidden.contains(callee);
        hidden.extend(value.filter(|callee| is_new(callee) && is_hidden(db, *callee)));
    }
    let mut candidates = Vec::new();
    for &value in hidden.iter().take(MOST_FUNCTIONS) {
        let lifted = liftings(db, module, value);
        let evaluated = lifted.last().and_then(|reflected| with_evaluation(context, reflected));
        candidates.extend(lifted.into_iter().chain(evaluated));
    }
    candidates
}

/// For an annotation that applies a function which the logic does not know.
pub(super) fn for_unknown(db: &dyn Db, module: SourceFile, error: &Diagnostic) -> Vec<Candidate> {
    match hir::occurrence_at(db, module, error.range.start())
        .map(|occurrence| &occurrence.definition)
    {
        Some(&Definition::Value(value)) if value.file(db) == module && is_hidden(db, value) => {
            let widened = |candidate| Candidate { reach: Reach::Module, ..candidate };
            liftings(db, module, value).into_iter().map(widened).collect()
        }
        _ => Vec::new(),
    }
}

/// Turns PLE on for the function, if it is off and would have something to unfold.
pub(super) fn evaluation(context: &Context<'_>) -> Option<Candidate> {
    let mut functions = context.constraints.system.theory.functions.values();
    functions.find(|function| matches!(function.definition, logic::Definition::Reflected(_)))?;
    switch_on(context)
}

pub(super) fn with_evaluation(context: &Context<'_>, first: &Candidate) -> Option<Candidate> {
    let second = switch_on(context)?;
    let message = format!("{}, and {}", first.message, second.message);
    let reach = if second.reach == Reach::Nothing { first.reach.clone() } else { second.reach };
    let changes = first.changes.iter().cloned().chain(second.changes).collect();
    Some(Candidate {
        assumption: first.assumption.clone(),
        ..Candidate::new(message, changes, reach)
    })
}

fn switch_on(context: &Context<'_>) -> Option<Candidate> {
    let (db, module, function) = (context.db, context.module, context.function());
    if context.constraints.system.options.ple || function.kind(db) != ValueKind::Function {
        return None;
    }
    let (annotation, change) = annotate(db, module, "ple", function)?;
    let message = format!("let the checker unfold definitions, with `{annotation}`");
    if hir::options(db, module).ple_local {
        return Some(Candidate::new(message, vec![change], Reach::Nothing));
    }
    // Liquid Haskell heeds the annotation only under this option.
    let first = hir::parse(db, module).syntax().first_child()?.text_range().start();
    let pragma = Change::line_above(context.source(), first, "{-@ LIQUID \"--ple-local\" @-}");
    Some(Candidate::new(message, vec![pragma, change], Reach::Module))
}

fn is_hidden(db: &dyn Db, value: ValueId) -> bool {
    let flags = spec::flags(db, value);
    value.kind(db) == ValueKind::Function
        // The equations of a function that may not terminate could prove anything.
        && !(flags.lazy || flags.ignore || flags.fail)
        && matches!(spec::role(db, value.file(db), value), None | Some(spec::Role::Opaque))
}

/// `measure` or `inline` first, as they cost the solver less than `reflect`.
fn liftings(db: &dyn Db, module: SourceFile, value: ValueId) -> Vec<Candidate> {
    let (name, (parameters, _)) =
        (value.name(db), spec::signature(db, module, value).ty.split_function());
    let takes_apart = matches!(&hir::body(db, value).map(|body| (body, &body.root)),
        Some((body, hir::Root::Function(clauses))) if clauses.iter().flat_map(|clause| &clause.patterns)
            .any(|&pattern| matches!(body[pattern], hir::Pattern::Constructor(..))));
    let lighter = match parameters.as_slice() {
        [(_, only)] if takes_apart && matches!(only.sort().head(), Head::Named(_)) => {
            Some("measure")
        }
        _ if !refine::references(db, value).contains(&value) => Some("inline"),
        _ => None,
    };
    let candidate = |keyword| {
        let (annotation, change) = annotate(db, module, keyword, value)?;
        let message = format!("let the logic see into `{name}`, with `{annotation}`");
        Some(Candidate::new(message, vec![change], Reach::UsersOf(name.to_string())))
    };
    lighter.into_iter().chain(["reflect"]).filter_map(candidate).collect()
}

/// An annotation, and the change that puts it above the function's signatures.
fn annotate(
    db: &dyn Db,
    module: SourceFile,
    keyword: &str,
    value: ValueId,
) -> Option<(String, Change)> {
    let start = |item: Item| item.at(Node::Whole).range(db).range.start();
    let mut above = start(Item::Signature(value)).min(start(Item::Body(value)));
    if let Some(id) = hir::annotations_of(db, module, Target::Value(value)).signature() {
        let name =
            Some(Item::Annotation(id).name().range(db)).filter(|place| place.file == module)?;
        let tree = hir::parse(db, module).syntax();
        let block =
            tree.covering_element(name.range).ancestors().find_map(ast::Annotation::cast)?;
        let block = block.syntax().text_range();
        let between = module.text(db).get(block.end().into()..above.into());
        if between.is_some_and(|text| text.trim().is_empty()) {
            above = block.start();
        }
    }
    let name = value.name(db);
    let is_operator = logic::Symbol::built_in(name.clone()).is_operator();
    let name = if is_operator { format!("({name})") } else { name.to_string() };
    let annotation = format!("{{-@ {keyword} {name} @-}}");
    let change = Change::line_above(module.text(db), above, &annotation);
    Some((annotation, change))
}
