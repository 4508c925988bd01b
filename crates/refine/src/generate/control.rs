//! The functions that are control flow, or that only pass arguments on, are read as such.

use hir::{Db, KnownClass, KnownConstructor, KnownValue, Location, SourceFile};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};
use types::{Body, ExprId, ExprKind, Predicate, Type};

use super::application::Operand;
use super::{Generator, Value};
use crate::calls::Spine;
use crate::obligation::Blame;

impl Generator<'_> {
    /// `f $ x`, `(f . g) x` and `flip f x y`, as the calls that they stand for.
    pub(super) fn passed_on(
        &mut self,
        spine: &Spine<'_>,
        operands: &[Operand],
        location: Location,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Option<Value> {
        let (function, operands) = match (known_head(self.db, self.frame.body, spine)?, operands) {
            (KnownValue::Apply, [Operand::Expr(function), rest @ ..]) if !rest.is_empty() => {
                (*function, rest.to_vec())
            }
            (KnownValue::Flip, [Operand::Expr(function), second, first, rest @ ..]) => {
                (*function, [first, second].into_iter().chain(rest).cloned().collect())
            }
            (
                KnownValue::Compose,
                [Operand::Expr(outer), Operand::Expr(inner), argument, rest @ ..],
            ) => {
                let at = self.frame.body[*inner].location;
                let (middle, returns) =
                    self.suspended(|this| this.call(*inner, vec![argument.clone()], at, None));
                let middle =
                    Value { returns: Term::and([returns, middle.returns.clone()]), ..middle };
                (
                    *outer,
                    [Operand::Value(middle, at)].into_iter().chain(rest.iter().cloned()).collect(),
                )
            }
            _ => return None,
        };
        Some(self.call(function, operands, location, expected))
    }

    /// How many arguments `f . g` or `flip f` lacks. Where functions are terms, they keep their own.
    pub(super) fn lacking_arguments(&self, expr: ExprId) -> Option<usize> {
        let spine = Spine::of(self.frame.body, expr);
        match (known_head(self.db, self.frame.body, &spine)?, spine.arguments.len()) {
            _ if self.is_higher_order() => None,
            (KnownValue::Compose, 2) => Some(1),
            (KnownValue::Flip, count @ 1..=2) => Some(3 - count),
            _ => None,
        }
    }

    /// Checks such a function as if it named its `count` parameters. False if the type hides them.
    pub(super) fn check_point_free(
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
    pub(super) fn refuse_applicative_do(&mut self, spine: &Spine<'_>, location: Location) {
        let (db, module) = (self.db, self.frame.owner.file(self.db));
        let is_bind = matches!(
            known_head(db, self.frame.body, spine),
            Some(KnownValue::Bind | KnownValue::Then)
        );
        if is_bind
            && hir::extensions(db, module).contains(hir::Extension::ApplicativeDo)
            && !spine
                .types
                .first()
                .is_some_and(|monad| is_library_monad(db, module, &self.resolve(monad)))
        {
            self.give_up(
                location,
                "`ApplicativeDo` is supported only in the monads of the library",
            );
        }
    }

    /// The condition under which the second operand of `when`, `unless` or `>>` is evaluated at all.
    pub(super) fn second_runs_if(
        &mut self,
        spine: &Spine<'_>,
        first: &Operand,
        value: &Value,
    ) -> Term {
        let known = known_head(self.db, self.frame.body, spine);
        let holds = || value.returns.implies(&value.term.coerce(&Sort::bool()));
        let fails = || value.returns.implies(&value.term.coerce(&Sort::bool()).negated());
        match (known, first) {
            (Some(KnownValue::When | KnownValue::Unless | KnownValue::Guard), _) => {
                if let Operand::Expr(condition) = first {
                    self.conditions.insert((self.frame.owner, *condition), [holds(), fails()]);
                }
                if known == Some(KnownValue::Unless) { fails() } else { holds() }
            }
            (Some(KnownValue::Then), Operand::Expr(action)) => {
                let is_known = spine.types.first().is_some_and(|monad| {
                    is_library_monad(self.db, self.module, &self.resolve(monad))
                });
                self.goes_on_if(*action).filter(|_| is_known).unwrap_or_else(|| Term::bool(true))
            }
            _ => Term::bool(true),
        }
    }

    /// The condition that an action, which has just been synthesised, does not end its block.
    fn goes_on_if(&mut self, action: ExprId) -> Option<Term> {
        let (db, body) = (self.db, self.frame.body);
        let spine = without_dollar(db, body, action);
        let (condition, goes_on_if_true) =
            match (known_head(db, body, &spine)?, &spine.arguments[..]) {
                (KnownValue::Guard, [condition]) if self.uses_library_instances(&spine) => {
                    (condition, true)
                }
                (KnownValue::Unless, [condition, exit]) if self.ends_block(*exit) => {
                    (condition, true)
                }
                (KnownValue::When, [condition, exit]) if self.ends_block(*exit) => {
                    (condition, false)
                }
                _ => return None,
            };
        let [holds, fails] = self.conditions.remove(&(self.frame.owner, *condition))?;
        Some(if goes_on_if_true { holds } else { fails })
    }

    /// Whether nothing runs after the action, in a monad of the library. `throw` and `error` do not
    /// count, since a lazy monad need not evaluate them.
    fn ends_block(&self, action: ExprId) -> bool {
        use KnownValue::*;
        let (db, body) = (self.db, self.frame.body);
        let spine = without_dollar(db, body, action);
        if let ExprKind::Constructor(id) = body[spine.head].kind {
            return matches!(
                KnownConstructor::of(db, id),
                Some(KnownConstructor::Left | KnownConstructor::Nothing)
            );
        }
        match (known_head(db, body, &spine), &spine.arguments[..]) {
            (Some(Then), [first, second]) => self.ends_block(*first) || self.ends_block(*second),
            (Some(ExitFailure | ExitSuccess), [])
            | (Some(Die | ExitWith | IoError | ThrowE | ThrowIo), [_]) => true,
            (Some(Empty | Mzero), []) | (Some(Fail | ThrowError), [_]) => {
                self.uses_library_instances(&spine)
            }
            _ => false,
        }
    }

    /// A program may give the library's monad a `fail` or an `empty` that does not end the block.
    fn uses_library_instances(&self, spine: &Spine<'_>) -> bool {
        let types: Vec<_> = spine.types.iter().map(|ty| self.resolve(ty)).collect();
        let constraints = spec::constraints_at(&self.frame.body[spine.head].ty, &types);
        // A context such as `MonadFail Identity` stands for an instance that is written elsewhere.
        let is_concrete = |given: &Predicate| given.types().any(|ty| ty.as_data().is_some());
        !spec::givens(self.db, self.frame.owner).iter().any(is_concrete)
            && spec::dictionaries(self.db, self.module, &constraints).is_ok_and(|all| {
                all.iter().all(|dictionary| dictionary.instance.file(self.db).is_trusted(self.db))
            })
    }
}

fn known_head(db: &dyn Db, body: &Body, spine: &Spine<'_>) -> Option<KnownValue> {
    match body[spine.head].kind {
        ExprKind::Global(value) => KnownValue::of(db, value),
        _ => None,
    }
}

fn without_dollar<'a>(db: &dyn Db, body: &'a Body, expr: ExprId) -> Spine<'a> {
    let spine = Spine::of(body, expr);
    match (known_head(db, body, &spine), &spine.arguments[..]) {
        (Some(KnownValue::Apply), [function, argument]) => {
            let mut inner = without_dollar(db, body, *function);
            inner.arguments.push(*argument);
            inner
        }
        _ => spine,
    }
}

/// Whether the monad and those beneath it are the library's, where a failure skips what follows.
fn is_library_monad(db: &dyn Db, module: SourceFile, monad: &Type) -> bool {
    let class = KnownClass::Monad.id(db);
    types::find_instance(db, module, class, std::slice::from_ref(monad)).is_some_and(
        |(id, arguments)| {
            let instance = types::instance_info(db, id);
            instance.is_trusted
                && instance.context.iter().all(|premise| match premise.substitute(&arguments) {
                    Predicate::Class(inner, types) if inner == class => {
                        is_library_monad(db, module, &types[0])
                    }
                    _ => true,
                })
        },
    )
}
