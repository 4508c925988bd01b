//! Gives a local function the one numeric type that it is used at.
//!
//! A loop such as `go 0 acc = ..` is inferred as `Num a => ..`, although it only ever counts in
//! `Int`. At `Int` its refinements can mention the variables around it, and arithmetic is known.

use hir::Db;
use rustc_hash::FxHashMap;

use crate::constraints::{may_be_implicit, with_superclasses};
use crate::core::{Body, ExprId, ExprKind, LocalId};
use crate::rewrite::Extent;
use crate::substitute::Substitution;
use crate::ty::{Flavor, Predicate, Type, TypeVariable};

/// A local binding that was generalised on its own.
pub(crate) struct Generalized {
    pub(crate) local: LocalId,
    /// The type lambda around its value.
    pub(crate) value: ExprId,
    /// The nodes under the type lambda.
    pub(crate) extent: Extent,
}

/// Specialises `bindings`, which are in the order they were generalised in.
pub(crate) fn specialize_numbers(db: &dyn Db, body: &mut Body, bindings: &[Generalized]) {
    if bindings.is_empty() {
        return;
    }
    let mut uses: FxHashMap<LocalId, Vec<ExprId>> = FxHashMap::default();
    for (id, expr) in body.exprs.iter() {
        if let ExprKind::TypeApply(inner, _) = expr.kind
            && let ExprKind::Local(local) = body[inner].kind
        {
            uses.entry(local).or_default().push(id);
        }
    }
    // Users come after what they use, and must have their own types settled first.
    for binding in bindings.iter().rev() {
        let uses = uses.remove(&binding.local).unwrap_or_default();
        let choice = numeric_choice(db, body, binding, &uses);
        // Specialising drops constraints that mention no remaining variable, which would lose
        // `?x :: Int`.
        if !choice.is_empty() && !may_be_implicit(db, body[binding.local].ty.split_forall().1) {
            specialize(body, binding, &uses, &choice);
        }
    }
}

/// The numeric variables of a binding on which all its users agree.
fn numeric_choice(
    db: &dyn Db,
    body: &Body,
    binding: &Generalized,
    uses: &[ExprId],
) -> Substitution {
    let (variables, context, _) = body[binding.local].ty.split_forall();
    let (implied, number) = (with_superclasses(db, context), Some(hir::KnownClass::Num.id(db)));
    let is_in_scope = |variable: &TypeVariable| {
        matches!(variable.flavor, Flavor::Weak(..))
            || body[body.root].ty.split_forall().0.contains(variable)
    };
    let choose = |(position, variable): (usize, &TypeVariable)| {
        let outside = uses.iter().filter(|&&used| !binding.extent.contains(used));
        let mut types = outside.filter_map(|&used| match &body[used].kind {
            ExprKind::TypeApply(_, arguments) => arguments.get(position),
            _ => None,
        });
        let first = types.next()?;
        let is_numeric =
            implied.contains(&Predicate::Class(number?, vec![Type::variable(variable.clone())]));
        (is_numeric
            && types.all(|ty| ty == first)
            && first.free_variables().iter().all(is_in_scope))
        .then(|| (variable.clone(), first.clone()))
    };
    variables.iter().enumerate().filter_map(choose).collect()
}

fn specialize(body: &mut Body, binding: &Generalized, uses: &[ExprId], choice: &Substitution) {
    let general = body[binding.local].ty.clone();
    let (variables, context, rest) = general.split_forall();
    let is_kept = |variable: &TypeVariable| choice.get(variable).is_none();
    let kept: Vec<TypeVariable> =
        variables.iter().filter(|variable| is_kept(variable)).cloned().collect();
    let mut context: Vec<_> =
        context.iter().map(|predicate| predicate.substitute(choice)).collect();
    context.retain(|predicate| predicate.mentions_any(&kept));
    let special = Type::forall(kept.clone(), context, rest.substitute(choice));

    body.map_types(binding.extent, |ty| ty.substitute(choice));
    body.locals[binding.local].ty = special.clone();
    for &used in uses {
        let ExprKind::TypeApply(inner, arguments) = body[used].kind.clone() else { continue };
        let remaining =
            arguments.into_iter().zip(variables).filter(|(_, variable)| is_kept(variable));
        body.exprs[inner].ty = special.clone();
        body.exprs[used].kind = if kept.is_empty() {
            ExprKind::Local(binding.local)
        } else {
            ExprKind::TypeApply(inner, remaining.map(|(argument, _)| argument).collect())
        };
    }
    if let ExprKind::TypeLambda(_, inner) = body[binding.value].kind {
        let kind = if kept.is_empty() {
            body[inner].kind.clone()
        } else {
            ExprKind::TypeLambda(kept, inner)
        };
        body.exprs[binding.value].kind = kind;
        body.exprs[binding.value].ty = special;
    }
}
