//! The few values that can reach anything that may not return, or that has no end. Only they are
//! analysed, and finding them needs only the types of code that may `fail`.

use hir::{Db, Expression, KnownValue, Pattern, SourceFile, ValueId, ValueKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{failures_in_st, is_inventive};

#[salsa::tracked(returns(copy))]
pub(crate) fn is_suspect(db: &dyn Db, value: ValueId) -> bool {
    if value.file(db).is_installed(db) {
        return super::divergence(db, value) != super::Divergence::default();
    }
    suspects(db, hir::import_cycle(db, value.file(db))[0]).contains(&value)
}

/// The suspects of the import cycle that starts with this module. They include each method, of any
/// module's class, that has a suspect instance here.
///
/// Salsa does not let the time limit stop a query with cycle recovery. So this one must stay linear
/// in the size of the code, and infer no types.
#[salsa::tracked(cycle_result = all_values)]
fn suspects(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    let mut users: FxHashMap<ValueId, Vec<ValueId>> = FxHashMap::default();
    let (cycle, mut pending) = (hir::import_cycle(db, module), Vec::new());
    for value in with_bodies(db, module) {
        let callees = hir::references(db, value).iter().chain(implicit_methods(db, value));
        callees.for_each(|callee| users.entry(*callee).or_default().push(value));
        let is_origin = has_lazy_part(db, value) || !failures_in_st(db, value).is_empty();
        pending.extend(is_origin.then_some(value));
    }
    let imports = hir::visible_modules(db, module)
        .iter()
        .filter(|file| !cycle.contains(file) && !file.is_trusted(db));
    let providers: Vec<_> = imports.filter(|file| !hir::instances(db, **file).is_empty()).collect();
    let has_suspect_instance = |callee: ValueId| {
        matches!(callee.kind(db), ValueKind::Method(_))
            && providers.iter().any(|file| suspect_methods(db, **file).contains(&callee))
    };
    let is_imported_suspect = |callee: ValueId| match callee.file(db).is_trusted(db) {
        true => {
            spec::flags(db, callee).lazy
                || is_inventive(db, callee)
                || matches!(
                    KnownValue::of(db, callee),
                    Some(KnownValue::EnumFrom | KnownValue::EnumFromThen | KnownValue::ReadText)
                )
        }
        false => !cycle.contains(&callee.file(db)) && is_suspect(db, callee),
    };
    for (callee, callers) in &users {
        if is_imported_suspect(*callee) || has_suspect_instance(*callee) {
            pending.extend(callers);
        }
    }
    let mut found = FxHashSet::default();
    while let Some(value) = pending.pop() {
        if found.insert(value) {
            pending.extend(users.get(&value).into_iter().flatten());
            pending.extend(hir::implemented_method(db, value));
        }
    }
    found
}

#[salsa::tracked]
fn suspect_methods(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    let suspects = suspects(db, hir::import_cycle(db, module)[0]);
    let methods = suspects.iter().filter_map(|value| hir::implemented_method(db, *value));
    methods.collect()
}

fn with_bodies(db: &dyn Db, module: SourceFile) -> impl Iterator<Item = ValueId> {
    let cycle = hir::import_cycle(db, module).iter();
    cycle.flat_map(|&file| hir::values(db, file).iter().chain(hir::matchers(db, file))).copied()
}

fn all_values(db: &dyn Db, _: salsa::Id, module: SourceFile) -> FxHashSet<ValueId> {
    with_bodies(db, module).collect()
}

/// The methods that the syntax of a body may stand for.
#[salsa::tracked(returns(deref))]
fn implicit_methods(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    use KnownValue::*;
    let Some(body) = hir::body(db, value) else { return Vec::new() };
    let of_literal = |literal: &hir::Literal| match literal {
        hir::Literal::Integer(_) => &[FromInteger][..],
        hir::Literal::Rational(_) => &[FromRational],
        hir::Literal::String(_)
            if hir::extensions(db, value.file(db)).contains(hir::Extension::OverloadedStrings) =>
        {
            &[FromString]
        }
        _ => &[],
    };
    let of_expressions = body.expressions.values().flat_map(|expression| match expression {
        Expression::Do { .. } => &[Bind, Then, Fail][..],
        Expression::Range { .. } => &[EnumFromTo, EnumFromThenTo],
        Expression::Negate(_) => &[Negate],
        Expression::Literal(literal) => of_literal(literal),
        _ => &[],
    });
    let of_patterns = body.patterns.values().flat_map(|pattern| match pattern {
        Pattern::Literal(literal) => [of_literal(literal), &[Equal]].concat(),
        _ => Vec::new(),
    });
    let methods = of_expressions.copied().chain(of_patterns).map(|known| known.id(db));
    methods.collect::<indexmap::IndexSet<_>>().into_iter().collect()
}

/// Whether it or one of its locals is marked `lazy`, or it has a range with no end or an empty `case`.
#[salsa::tracked(returns(copy))]
fn has_lazy_part(db: &dyn Db, value: ValueId) -> bool {
    let is_lazy =
        |(_, id): &(_, hir::AnnotationId)| id.keyword(db) == hir::Keyword::Flag(hir::Flag::Lazy);
    let is_open = |expression: &Expression| match expression {
        Expression::Range { to, .. } => to.is_none(),
        Expression::LambdaCase(clauses) | Expression::Case(_, clauses) => clauses.is_empty(),
        _ => false,
    };
    spec::flags(db, value).lazy
        || hir::local_annotations(db, value).iter().any(is_lazy)
        || hir::body(db, value).is_some_and(|body| body.expressions.values().any(is_open))
}
