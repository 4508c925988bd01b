//! Termination metrics: numbers that fall at each recursive call, and never below zero.

use hir::{Db, SourceFile};
use logic::{Operator, Sort, Substitution, Term, Variable};
use spec::{RefinementType, Shape};

#[derive(Clone)]
pub(crate) struct Metric {
    /// Up to the last one that the terms mention, and at least one.
    parameters: Vec<(Variable, Sort)>,
    terms: Vec<Term>,
}

impl Metric {
    /// `None` if the type has no parameter.
    pub(crate) fn written(written: &spec::Metric, ty: &RefinementType) -> Option<Metric> {
        let sorts = ty.split_function().0.into_iter().map(|(_, ty)| ty.sort().clone());
        Metric::over(written.parameters.iter().cloned().zip(sorts).collect(), written.terms.clone())
    }

    /// `None` if there is no parameter.
    pub(crate) fn over(mut parameters: Vec<(Variable, Sort)>, terms: Vec<Term>) -> Option<Metric> {
        let is_used =
            |(parameter, _): &(Variable, Sort)| terms.iter().any(|term| term.mentions(parameter));
        parameters.truncate(parameters.iter().rposition(is_used).unwrap_or(0) + 1);
        (!parameters.is_empty()).then_some(Metric { parameters, terms })
    }

    pub(crate) fn substitute(&self, substitution: &Substitution) -> Metric {
        let parameters = self.parameters.iter();
        Metric {
            parameters: parameters
                .map(|(name, sort)| (name.clone(), sort.substitute(&substitution.sorts)))
                .collect(),
            terms: self.terms.iter().map(|term| substitution.apply(term)).collect(),
        }
    }

    pub(crate) fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub(crate) fn parameter(position: usize) -> Variable {
        Variable::new("", position as u32)
    }

    /// The first parameter that is an integer or has a size.
    pub(crate) fn default_for(
        db: &dyn Db,
        module: SourceFile,
        ty: &RefinementType,
    ) -> Option<Metric> {
        let constraints = match ty.shape() {
            Shape::Forall { constraints, .. } => constraints.as_slice(),
            _ => &[],
        };
        let mut parameters = Vec::new();
        for (index, (_, parameter)) in (0..).zip(ty.split_function().0) {
            let variable = Metric::parameter(index);
            let term = Term::variable(variable.clone(), parameter.sort().clone());
            parameters.push((variable, parameter.sort().clone()));
            let is_number = match parameter.shape() {
                Shape::Variable { variable, .. } => {
                    spec::has_class(db, constraints, variable, hir::KnownClass::Num)
                }
                _ => false,
            };
            let size = match is_number || parameter.sort().is_integer() {
                true => Some(term),
                false if spec::may_be_stream(db, module, parameter) => None,
                false => spec::size_of(db, module, &term, &parameter.erase()),
            };
            if let Some(size) = size {
                return Some(Metric { parameters, terms: vec![size] });
            }
        }
        None
    }

    /// How many arguments it takes to know the metric.
    pub(crate) fn arity(&self) -> usize {
        self.parameters.len()
    }

    pub(crate) fn at(&self, arguments: &[Term]) -> Vec<Term> {
        let mut substitution = Substitution::default();
        for ((parameter, sort), argument) in self.parameters.iter().zip(arguments) {
            sort.matches(argument.sort(), &mut substitution.sorts);
            substitution.insert(parameter.clone(), argument.clone());
        }
        self.terms.iter().map(|term| substitution.apply(term)).collect()
    }
}

/// That `after` is lexicographically less than `before`, in a well-founded way.
pub(crate) fn decreases(after: &[Term], before: &[Term]) -> Term {
    after.iter().zip(before).rfold(Term::bool(false), |later, (after, before)| {
        let falls = Term::and([is_natural(after), is_smaller(after, before)]);
        Term::or([falls, Term::and([after.equals(before), later])])
    })
}

/// Like `decreases`, for a guessed metric, whose negative values all count as one least value. So
/// the last call may step past the bound. If it `may_stay`, it only must not rise.
pub(crate) fn descends(after: &[Term], before: &[Term], may_stay: bool) -> Term {
    after.iter().zip(before).rfold(Term::bool(may_stay), |later, (after, before)| {
        let falls = Term::and([is_natural(before), is_smaller(after, before)]);
        let stays =
            Term::or([after.relate(Operator::LessOrEqual, before), is_natural(after).negated()]);
        Term::or([falls, Term::and([stays, later])])
    })
}

fn is_natural(number: &Term) -> Term {
    Term::number(0, number.sort().clone()).relate(Operator::LessOrEqual, number)
}

fn is_smaller(after: &Term, before: &Term) -> Term {
    if after.sort().is_integer() && before.sort().is_integer() {
        return after.relate(Operator::Less, before);
    }
    // A real must fall by at least 1. Otherwise `f x = f (x / 2)` would decrease for ever.
    let one = Term::number(1, after.sort().clone());
    Term::apply(Operator::Add, vec![after.clone(), one], after.sort().clone())
        .relate(Operator::LessOrEqual, before)
}
