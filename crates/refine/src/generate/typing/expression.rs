//! The rules for expressions other than applications and matches.

use hir::ConstructorId;
use limits::effort;
use logic::Term;
use spec::{PredicateArgument, RefinementType, Shape};
use types::{ExprId, ExprKind, LocalId, PatternKind};

use super::specialize::Opening;
use super::template::Extent;
use crate::Reason;
use crate::generate::Generator;
use crate::generate::fresh::{declare_apart, with_fresh_predicates};
use crate::generate::laziness::forcing::handed_over;
use crate::generate::state::evaluation::Demand;
use crate::generate::value::Value;
use crate::obligation::Blame;

/// How many equations are searched for a name that only one parameter has.
const NAMES_TRIED: usize = 4;

impl Generator<'_> {
    /// Γ ⊢ e ⇐ T. It has T-Lam, and passes the expected type into T-Gen, T-Let and T-Case. Any
    /// other expression is synthesised, and T-Sub applies.
    pub(crate) fn check(&mut self, expr: ExprId, expected: &RefinementType, blame: &Blame) {
        let node = &self.frame.body[expr];
        let blame = &blame.at(node.location);
        self.observe(expr, None, expected);
        match (&node.kind, expected.shape()) {
            (ExprKind::TypeLambda(names, inner), Shape::Forall { variables, .. })
                if names.len() == variables.len() =>
            {
                self.excuse_polymorphic(expr, expected);
                self.scope(|this| {
                    let expected = with_fresh_predicates(&mut this.builder, expected);
                    let (_, expected) = this.open_forall_as(&expected, names, Opening::Hidden);
                    this.under_lambda(&expected, |this| this.check(*inner, &expected, blame));
                });
            }
            (_, Shape::Forall { variables, constraints, .. })
                if variables.is_empty() && constraints.is_empty() =>
            {
                self.scope(|this| {
                    let expected = with_fresh_predicates(&mut this.builder, expected);
                    let expected = this.open_predicates(&expected);
                    this.under_lambda(&expected, |this| this.check(expr, &expected, blame));
                });
            }
            (ExprKind::Lambda(..), Shape::Function { .. }) if !expected.conjuncts().is_empty() => {
                self.check_function(expr, expected, blame);
            }
            (ExprKind::Lambda(local, inner), Shape::Function { .. }) => self.scope(|this| {
                let (_, result) = this.bind_parameter(*local, *inner, expected);
                this.under_lambda(&result, |this| this.check(*inner, &result, blame));
            }),
            (ExprKind::Let(group, inner), _) => self.scope(|this| {
                this.with_definitions(|this| {
                    let inner = this.bind_let(group, *inner);
                    this.check(inner, expected, blame);
                });
            }),
            (ExprKind::Match(matching), _) => {
                self.scope(|this| {
                    this.demand_for_match(expr, matching);
                    this.check_match(matching, node.location, expected, blame);
                });
            }
            _ => self.scope(|this| {
                this.demand(expr);
                let lacking =
                    this.lacking_arguments(expr).or_else(|| this.lacking_for_library(expr));
                if !lacking.is_some_and(|count| this.check_point_free(expr, count, expected, blame))
                {
                    let value = this.synthesize_towards(expr, Some((expected, blame)));
                    this.deliver(&value, expected, blame);
                }
            }),
        }
    }

    /// Γ ⊢ e ⇒ T: the value of an expression, which is not yet evaluated.
    pub(crate) fn synthesize(&mut self, expr: ExprId) -> Value {
        let (value, returns) = self.suspended(|this| this.synthesize_towards(expr, None));
        Value { returns: Term::and([returns, value.returns.clone()]), ..value }
    }

    /// An expected type only guides the choice of refinements. The caller still has to check it.
    fn synthesize_towards(
        &mut self,
        expr: ExprId,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Value {
        self.db.unwind_if_revision_cancelled();
        let node = &self.frame.body[expr];
        let blame = || Blame::new(node.location, Reason::Argument(None));
        let value = match &node.kind {
            ExprKind::Apply(..) if expected.is_none() && self.lacking_arguments(expr).is_some() => {
                let template = self.template(&self.frame.trivial(&node.ty), Extent::Everywhere);
                self.declare_checked("", &template, |this| this.check(expr, &template, &blame()))
            }
            ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::Constructor(_)
            | ExprKind::Apply(..)
            | ExprKind::TypeApply(..) => self.call(expr, Vec::new(), node.location, expected),
            ExprKind::Literal(literal) => self.literal(literal, &node.ty, node.location),
            ExprKind::List(elements) => self.list(elements, expr, expected),
            ExprKind::Let(group, inner) => self.with_definitions(|this| {
                let inner = this.bind_let(group, *inner);
                this.demand(inner);
                this.synthesize(inner)
            }),
            ExprKind::Lambda(..) => {
                let template = self.template(&self.frame.trivial(&node.ty), Extent::Everywhere);
                match self
                    .under(Demand::Guarded, |this| this.check_function(expr, &template, &blame()))
                {
                    (_, true) => self.diverging(&template, |this| this.declare("", &template)),
                    (term, false) => self.assume(term, &template),
                }
            }
            ExprKind::TypeLambda(..) | ExprKind::Match(_) => {
                let template = self.template(&self.frame.trivial(&node.ty), Extent::Everywhere);
                self.declare_checked("", &template, |this| this.check(expr, &template, &blame()))
            }
            ExprKind::Missing => self.declare("", &self.frame.trivial(&node.ty)),
        };
        self.observe(expr, Some(&value.term), &value.ty);
        self.recall(value)
    }

    /// Checks a lambda, possibly under a type lambda, and gives the term that stands for it.
    pub(super) fn check_function(
        &mut self,
        expr: ExprId,
        expected: &RefinementType,
        blame: &Blame,
    ) -> Term {
        let lifted = self.is_higher_order().then(|| self.lift(expr)).flatten();
        let term = lifted.unwrap_or_else(|| declare_apart(&mut self.builder, "", expected));
        let shape = expected.open(&term).with_conjuncts(Vec::new());
        self.check(expr, &shape, blame);
        self.require_conjuncts(&Value::new(term.clone(), shape), expected, blame);
        term.coerce(expected.sort())
    }

    pub(super) fn lift(&mut self, expr: ExprId) -> Option<Term> {
        let term = spec::lift_expression(self.db, self.module, self.frame.body, expr)?;
        let term = self.frame.specialized_sorts().apply(&term);
        let (locals, is_complete) = self.locals_in(|variable| term.mentions(variable));
        is_complete.then(|| locals.apply(&term))
    }

    /// T-Lam: binds the parameter, and gives its value and the type expected of the body.
    pub(crate) fn bind_parameter(
        &mut self,
        local: LocalId,
        body: ExprId,
        expected: &RefinementType,
    ) -> (Value, RefinementType) {
        let Shape::Function { binder, parameter, result } = expected.shape() else {
            return (self.declare("", expected), expected.clone());
        };
        let name =
            parameter_name(self.frame.body, local, body).unwrap_or_else(|| binder.name.clone());
        let value = self.declare(&name, parameter);
        self.assume_cases(&value);
        self.bind_local(local, value.clone());
        let result = result.substitute_one(binder, &value.term);
        (value, result)
    }

    fn list(
        &mut self,
        elements: &[ExprId],
        list: ExprId,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Value {
        let node = &self.frame.body[list];
        let values: Vec<Value> = elements.iter().map(|element| self.synthesize(*element)).collect();
        let plain = self.frame.trivial(&node.ty);
        let fits = |(expected, _): &(&RefinementType, &Blame)| {
            expected.sort() == plain.sort()
                && matches!(expected.shape(), Shape::Data { .. })
                && !expected.shape().children().any(|part| part.mentions(expected.value()))
        };
        let (ty, blame) = match expected.filter(fits) {
            Some((expected, blame)) => (expected.with_conjuncts(Vec::new()), blame.clone()),
            None => {
                let ty = match elements.len() {
                    0..=effort::RELATED_LIST => self.template(&plain, Extent::Everywhere),
                    _ => self.template_of_arguments(&plain),
                };
                (ty.with_conjuncts(Vec::new()), Blame::new(node.location, Reason::Argument(None)))
            }
        };
        if let Shape::Data { arguments, predicates, .. } = ty.shape() {
            let relation: Option<&PredicateArgument> =
                predicates.first().filter(|relation| !relation.body.is_trivial());
            for (position, (value, element)) in values.iter().zip(elements).enumerate() {
                let blame = blame.at(self.frame.body[*element].location);
                arguments.iter().for_each(|wanted| self.subtype(value, wanted, &blame));
                let Some(relation) = relation else { continue };
                for earlier in &values[..position] {
                    self.subtype(
                        value,
                        &relation.apply(std::slice::from_ref(&earlier.term)),
                        &blame,
                    );
                }
            }
        }
        let (db, sort) = (self.db, plain.sort());
        let empty = spec::construct(db, ConstructorId::nil(db), Vec::new(), sort);
        self.establish_invariants(&empty, &ty, node.location);
        let term = values.into_iter().rfold(empty, |rest, value| {
            let element = handed_over(
                &mut self.builder,
                &value,
                sort.arguments().first().unwrap_or(value.term.sort()),
            );
            let longer = spec::construct(db, ConstructorId::cons(db), vec![element, rest], sort);
            self.establish_invariants(&longer, &ty, node.location);
            longer
        });
        self.assume(term, &ty)
    }
}

/// The parameters of equations are made up, so take a name from a pattern that matches one.
pub(crate) fn parameter_name(
    body: &types::Body,
    local: LocalId,
    mut inner: ExprId,
) -> Option<hir::Name> {
    while let ExprKind::Lambda(_, next) = body[inner].kind {
        inner = next;
    }
    let (None, ExprKind::Match(matching)) = (&body[local].name, &body[inner].kind) else {
        return body[local].name.clone();
    };
    let position = matching
        .scrutinees
        .iter()
        .position(|scrutinee| body[*scrutinee].kind == ExprKind::Local(local))?;
    let names_at = |column: usize| {
        let patterns =
            matching.clauses.iter().filter_map(move |clause| clause.patterns.get(column));
        patterns.filter_map(|pattern| match body[*pattern].kind {
            PatternKind::Bind(bound, _) => body[bound].name.as_ref(),
            _ => None,
        })
    };
    // In `merge [] h = h; merge h [] = h`, two parameters would be called `h`.
    let is_ambiguous = |name: &hir::Name| {
        let others = (0..matching.scrutinees.len()).filter(|column| *column != position);
        others.flat_map(names_at).any(|other| other == name)
    };
    let first = names_at(position).next()?;
    let is_usable = |name: &&hir::Name| !is_ambiguous(name);
    Some(names_at(position).take(NAMES_TRIED).find(is_usable).unwrap_or(first).clone())
}
