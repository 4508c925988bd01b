//! The functions that are control flow, or that only pass arguments on, are read as such.

use hir::{Db, KnownValue, Location, SourceFile};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};
use types::{ExprId, ExprKind, Predicate, TypeKind};

use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::call::{Head, Operand, Premise};
use crate::generate::state::frame::Frame;
use crate::generate::value::Value;
use crate::obligation::Blame;

impl Generator<'_> {
    /// `f $ x`, `(f . g) x` and `flip f x y`, as the calls that they stand for.
    pub(crate) fn passed_on(
        &mut self,
        spine: &Spine<'_>,
        operands: &[Operand],
        location: Location,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Option<Value> {
        let (function, operands) = match (as_combinator(self.db, &self.frame, spine)?, operands) {
            (KnownValue::Apply, [Operand::Expr(function), rest @ ..]) if !rest.is_empty() => {
                (*function, rest.to_vec())
            }
            (KnownValue::ApplyFlipped, [argument, Operand::Expr(function), rest @ ..]) => {
                (*function, [argument].into_iter().chain(rest).cloned().collect())
            }
            (KnownValue::Flip, [Operand::Expr(function), second, first, rest @ ..]) => {
                (*function, [first, second].into_iter().chain(rest).cloned().collect())
            }
            (
                KnownValue::Compose,
                [Operand::Expr(outer), Operand::Expr(inner), argument, rest @ ..],
            )
            | (
                KnownValue::AndThen,
                [Operand::Expr(inner), Operand::Expr(outer), argument, rest @ ..],
            ) => {
                let at = self.frame.body[*inner].location;
                let (middle, returns) =
                    self.suspended(|this| this.call(*inner, vec![argument.clone()], at, None));
                let middle = self.recall(Value {
                    returns: Term::and([returns, middle.returns.clone()]),
                    ..middle
                });
                (
                    *outer,
                    [Operand::Value(middle, at)].into_iter().chain(rest.iter().cloned()).collect(),
                )
            }
            _ => return None,
        };
        Some(self.call(function, operands, location, expected))
    }

    /// How many arguments `f . g` or `flip f` lacks. `None` where the logic needs the partial
    /// application as a term.
    pub(crate) fn lacking_arguments(&self, expr: ExprId) -> Option<usize> {
        let spine = Spine::of(self.frame.body, expr);
        match (as_combinator(self.db, &self.frame, &spine)?, spine.arguments.len()) {
            _ if self.needs_terms() => None,
            (KnownValue::Compose | KnownValue::AndThen, 2) => Some(1),
            (KnownValue::Flip, count @ 1..=2) => Some(3 - count),
            _ => None,
        }
    }

    /// How many arguments a known function of the library lacks. Its rules apply only to saturated
    /// calls, so `map sum` is checked as `map (\xs -> sum xs)`.
    pub(crate) fn lacking_for_library(&self, expr: ExprId) -> Option<usize> {
        let (db, spine) = (self.db, Spine::of(self.frame.body, expr));
        let ExprKind::Global(callee) = self.frame.body[spine.head].kind else { return None };
        let can_expand = KnownValue::or_namesake(db, callee).is_some()
            && !self.needs_terms()
            && !crate::divergence::divergence(db, callee).may_diverge;
        // Eta-expansion is unsound for a written method, which may force an operand when it is only
        // partially applied.
        let types: Vec<_> = spine.types.iter().map(|ty| self.frame.resolve(ty)).collect();
        let can_expand = can_expand
            && (!matches!(callee.kind(db), hir::ValueKind::Method(_))
                || crate::calls::implementation(db, self.module, callee, &types)
                    .is_some_and(|(code, _)| code.file(db).is_trusted(db)));
        spec::arity(db, callee)
            .checked_sub(spine.arguments.len())
            .filter(|count| can_expand && *count > 0)
    }

    /// Whether it is a function with a rule of its own that lacks arguments, as `sum` is in `map sum`.
    pub(crate) fn is_rule_in_part(&self, expr: ExprId) -> bool {
        use KnownValue::*;
        let known = Spine::of(self.frame.body, expr).known_head(self.db, self.frame.body);
        matches!(
            known,
            Some(
                All | Any
                    | Elem
                    | NotElem
                    | Sum
                    | Product
                    | Concat
                    | ConcatMapFoldable
                    | Foldl
                    | FoldlStrictly
                    | Foldr
                    | Maybe
                    | Either
                    | FromMaybe
                    | Uncurry
                    | Zip
                    | ZipWith
                    | BitAnd
                    | BitOr
                    | BitXor
                    | ShiftLeft
                    | ShiftRight
            )
        ) && self.lacking_for_library(expr).is_some()
    }

    /// Eta-expansion: checks `f . g` as `\x -> (f . g) x`, with `count` parameters. False if the
    /// expected type has fewer arrows, or refines one of them.
    pub(crate) fn check_point_free(
        &mut self,
        expr: ExprId,
        count: usize,
        expected: &RefinementType,
        blame: &Blame,
    ) -> bool {
        let mut rest = expected;
        for _ in 0..count {
            match rest.shape() {
                Shape::Function { result, .. } if rest.conjuncts().is_empty() => rest = result,
                _ => return false,
            }
        }
        self.scope(|this| {
            let (mut ty, mut operands) = (expected.clone(), Vec::new());
            while let (Shape::Function { binder, parameter, result }, true) =
                (ty.shape().clone(), operands.len() < count)
            {
                let argument = this.declare(&binder.name, &parameter);
                ty = result.substitute_one(&binder, &argument.term);
                operands.push(Operand::Value(argument, blame.location));
            }
            this.under_lambda(&ty, |this| {
                let value = this.call(expr, operands, blame.location, Some((&ty, blame)));
                this.deliver(&value, &ty, blame);
            });
        });
        true
    }

    /// With `ApplicativeDo` a block may run through `<*>`, and a written one need not agree with `>>=`.
    pub(crate) fn refuse_applicative_do(&mut self, spine: &Spine<'_>, location: Location) {
        let (db, module) = (self.db, self.frame.owner.file(self.db));
        let is_bind = matches!(
            spine.known_head(db, self.frame.body),
            Some(KnownValue::Bind | KnownValue::Then)
        );
        if is_bind
            && hir::extensions(db, module).contains(hir::Extension::ApplicativeDo)
            && !spine
                .types
                .first()
                .is_some_and(|monad| spec::is_library_monad(db, module, &self.frame.resolve(monad)))
        {
            self.give_up(
                location,
                "`ApplicativeDo` is supported only in the monads of the library",
            );
        }
    }

    /// What holds if the second operand of `when`, `unless` or `>>` is evaluated at all.
    ///
    /// Whether `>>` has a premise depends on what is known, and whether an operand's facts end with it
    /// must not. So it has one only if that operand `is_deferred` to a scope of its own in any case.
    pub(crate) fn premise_of_second(
        &mut self,
        head: &Head,
        first: &Value,
        is_deferred: bool,
    ) -> Option<Premise> {
        let condition = || first.term.coerce(&Sort::bool());
        match head.known(self.db)? {
            KnownValue::When => Some(Premise::Condition(first.returns.implies(&condition()))),
            KnownValue::Unless => {
                Some(Premise::Condition(first.returns.implies(&condition().negated())))
            }
            // An action that fails yields nothing, and one such as `guard c` yields only if `c` holds.
            KnownValue::Then
                if is_deferred && first.is_total() && !head.divergence.invents_values =>
            {
                let (Shape::Data { arguments, .. } | Shape::Variable { arguments, .. }) =
                    first.ty.shape()
                else {
                    return None;
                };
                let yielded = arguments.last().filter(|ty| !ty.conjuncts().is_empty())?;
                let monad = head.global.as_ref()?.1.first()?;
                let is_bind = spec::sequences_by_bind(self.db, self.module, monad)
                    && !self
                        .is_given(hir::KnownClass::Monad.id(self.db), std::slice::from_ref(monad));
                is_bind.then(|| Premise::Value(self.builder.fresh_variable(""), yielded.clone()))
            }
            _ => None,
        }
    }
}

/// The known head. Those of `Category` count only where they compose functions.
fn as_combinator(db: &dyn Db, frame: &Frame<'_>, spine: &Spine<'_>) -> Option<KnownValue> {
    let is_of_functions =
        || spine.types.first().is_some_and(|ty| *frame.resolve(ty).kind() == TypeKind::Arrow);
    match spine.known_head(db, frame.body)? {
        KnownValue::AndThen | KnownValue::ComposeArrows if !is_of_functions() => None,
        KnownValue::ComposeArrows => Some(KnownValue::Compose),
        known => Some(known),
    }
}

/// Whether every dictionary that the head is handed is the library's.
pub(super) fn has_library_instances(db: &dyn Db, module: SourceFile, head: &Head) -> bool {
    let Some((value, types)) = &head.global else { return false };
    let constraints = spec::constraints_at(types::value_type(db, *value), types);
    let is_of_library = |constraint: &Predicate| {
        spec::dictionaries(db, module, std::slice::from_ref(constraint)).is_ok_and(|all| {
            !all.is_empty()
                && all.iter().all(|dictionary| dictionary.instance.file(db).is_trusted(db))
        })
    };
    constraints.iter().all(is_of_library)
}
