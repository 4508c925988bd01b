//! Which relational specifications the proof of one may use, and the order of its induction.
//!
//! The induction is over the operands of the two calls. It has an order of its own, so it does not
//! rest on which calls the code makes: a lazy argument may hold a call that never gets smaller.

use hir::{AnnotationId, Db, Keyword, ValueId};
use indexmap::{IndexMap, IndexSet};
use logic::{Operator, Term};
use spec::{Fidelity, LogicItem};

use crate::calls::references;
use crate::groups::recursive_group;
use crate::termination::{Metric, Name, Outline, guess};

/// The relational specifications that this one's proof may use: those about the functions that its
/// code calls.
#[salsa::tracked(returns(deref))]
pub(crate) fn lemmas(db: &dyn Db, id: AnnotationId) -> Vec<AnnotationId> {
    let Some(relation) = spec::relation(db, id) else { return Vec::new() };
    let is_mentioned = |function: &ValueId| {
        relation.functions.iter().any(|&user| references(db, user).contains(function))
    };
    let visible = hir::visible_annotations(db, id.file(db), Keyword::Relational).iter().copied();
    let is_relevant = |other: &AnnotationId| {
        spec::relation(db, *other).is_some_and(|other| other.functions.iter().all(is_mentioned))
    };
    visible.filter(is_relevant).collect()
}

/// Whether the proof of `lemma` may use `relation`, so that each holds only of smaller operands.
pub(crate) fn may_rest_on(db: &dyn Db, lemma: AnnotationId, relation: AnnotationId) -> bool {
    let (mut reached, mut next) = (IndexSet::from([lemma]), 0);
    while let Some(&user) = reached.get_index(next) {
        next += 1;
        if crate::claims::claim_of(db, user).is_some() {
            reached.extend(lemmas(db, user));
        }
    }
    reached.contains(&relation)
}

/// What orders the calls of a function, lexicographically. Any choice is sound, provided that it
/// depends on the function alone.
#[derive(Default)]
pub(crate) struct Ranking {
    /// The parameters that the recursion takes apart. Their heights come first.
    pub(crate) structural: Vec<usize>,
    pub(crate) metric: Option<Metric>,
}

pub(crate) fn ranking(db: &dyn Db, function: ValueId) -> Ranking {
    let module = function.file(db);
    let signature = spec::signature(db, module, function);
    if let Some(written) = &signature.metric {
        return Ranking { structural: Vec::new(), metric: Metric::written(written, &signature.ty) };
    }
    let Some(mut group) = recursive_group(db, function).cloned() else { return Ranking::default() };
    group.sort_by_cached_key(|member| spec::value_symbol(db, *member));
    let structural = taken_apart(db, function, &group);
    let metric = guessed_metric(db, function, &group, &structural)
        .or_else(|| Metric::default_for(db, module, &signature.ty));
    Ranking { structural, metric }
}

fn guessed_metric(
    db: &dyn Db,
    function: ValueId,
    group: &[ValueId],
    structural: &[usize],
) -> Option<Metric> {
    let module = function.file(db);
    let outline = |&member: &ValueId| {
        let ty = &spec::signature(db, module, member).ty;
        Outline::of(db, module, member, Name::Global(member), ty)
    };
    let outlines: Vec<_> = group.iter().map(outline).collect::<Option<_>>()?;
    let settled = if group.len() == 1 { structural } else { &[] };
    let metrics = guess(db, module, &outlines, settled, &|_| false)?.metrics;
    let position = group.iter().position(|member| *member == function)?;
    outlines[position].metric(metrics.get(position)?.clone())
}

/// The positions of the parameters of which a recursive call is given a part, in the same place.
fn taken_apart(db: &dyn Db, function: ValueId, group: &[ValueId]) -> Vec<usize> {
    fn is_part(term: &Term, whole: &Term) -> bool {
        matches!(term.as_apply(), Some((Operator::Select(..), [outer]))
            if outer == whole || is_part(outer, whole))
    }
    let Some(code) = spec::lifted_code(db, LogicItem::Value(function), Fidelity::Exact) else {
        return Vec::new();
    };
    let symbols: Vec<_> = group.iter().map(|member| spec::value_symbol(db, *member)).collect();
    let (parameters, mut positions) = (code.call.children(), Vec::new());
    code.body.walk(&mut |part| {
        if let Some((_, operands)) =
            part.as_call().filter(|(callee, _)| symbols.contains(&callee.name))
        {
            let pairs = operands.iter().zip(parameters).enumerate();
            positions.extend(
                pairs.filter(|(_, (operand, whole))| is_part(operand, whole)).map(|(at, _)| at),
            );
        }
        true
    });
    positions.sort_unstable();
    positions.dedup();
    positions
}

/// Each closed call in lifted code, with the condition under which the code's value needs it.
pub(crate) fn guarded_calls(code: &Term) -> IndexMap<Term, Term> {
    fn children_first(term: &Term, order: &mut IndexSet<Term>) {
        if !order.contains(term) {
            term.children().iter().for_each(|child| children_first(child, order));
            order.insert(term.clone());
        }
    }
    let mut order = IndexSet::new();
    children_first(code, &mut order);
    let mut ways = IndexMap::from([(code.clone(), vec![Term::bool(true)])]);
    let mut calls = IndexMap::new();
    for term in order.iter().rev().filter(|term| !term.is_open()) {
        let Some(guard) = ways.swap_remove(term).map(Term::or) else { continue };
        let children = term.children();
        for (position, child) in children.iter().enumerate() {
            let earlier = children[..position].iter().cloned();
            let condition = match (term.as_apply(), position) {
                (Some((Operator::IfThenElse, _)), 1) => children[0].clone(),
                (Some((Operator::IfThenElse, _)), 2) => children[0].negated(),
                (Some((Operator::And, _)), _) => Term::and(earlier),
                (Some((Operator::Or, _)), _) => Term::or(earlier).negated(),
                _ => Term::bool(true),
            };
            ways.entry(child.clone()).or_default().push(Term::and([guard.clone(), condition]));
        }
        if term.as_call().is_some() {
            calls.insert(term.clone(), guard);
        }
    }
    calls
}
