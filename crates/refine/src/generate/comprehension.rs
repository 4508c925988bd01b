//! The length of a list comprehension with one generator, which Core writes with `concatMap`.

use logic::Operator;
use types::{Body, ExprId, ExprKind};

use super::application::Argument;
use super::{Generator, Value};
use crate::calls::Spine;

/// The list that is drawn from, and whether each of its elements yields one.
pub(super) struct Source(Value, bool);

impl Generator<'_> {
    /// `Some` for `concatMap f xs`, where `f` evidently yields at most one element.
    pub(super) fn comprehension_source(
        &self,
        spine: &Spine<'_>,
        arguments: &[Argument],
    ) -> Option<Source> {
        let (db, body) = (self.db, self.frame.body);
        let (ExprKind::Global(head), [Argument::Deferred(function), Argument::Value(list, _)]) =
            (&body[spine.head].kind, arguments)
        else {
            return None;
        };
        let ExprKind::Lambda(_, yielded) = body[*function].kind else { return None };
        let is_library_map = hir::KnownValue::ConcatMap.is(db, *head);
        let is_list = list.ty.erase().as_data()?.0.builtin(db) == Some(hir::BuiltinType::List);
        Some(Source(
            list.clone(),
            is_always_one(body, yielded)
                .filter(|_| is_library_map && is_list && list.is_total())?,
        ))
    }

    pub(super) fn bound_length(&mut self, result: &Value, Source(list, is_exact): Source) {
        let [length, limit] = [result, &list]
            .map(|own| spec::size_of(self.db, self.module, &own.term, &own.ty.erase()));
        if let Some((length, limit)) = length.zip(limit) {
            self.builder.assume(
                length
                    .relate(if is_exact { Operator::Equal } else { Operator::LessOrEqual }, &limit),
                crate::Warrant::Law,
            );
        }
    }
}

/// `None` unless every branch is a literal list of at most one element.
fn is_always_one(body: &Body, expr: ExprId) -> Option<bool> {
    match &body[expr].kind {
        ExprKind::List(elements) => (elements.len() <= 1).then_some(elements.len() == 1),
        ExprKind::Let(_, inner) => is_always_one(body, *inner),
        ExprKind::Match(matching) => {
            let mut branches = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
            branches.try_fold(true, |all, branch| Some(is_always_one(body, branch.body)? && all))
        }
        ExprKind::TypeApply(head, _) => {
            matches!(body[*head].kind, ExprKind::Constructor(_)).then_some(false)
        }
        _ => None,
    }
}
