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
        let is_used = |parameter| written.terms.iter().any(|term: &Term| term.mentions(parameter));
        let count = written.parameters.iter().rposition(is_used).unwrap_or(0) + 1;
        let sorts = ty.split_function().0.into_iter().map(|(_, ty)| ty.sort().clone());
        let parameters: Vec<_> =
            written.parameters.iter().cloned().zip(sorts).take(count).collect();
        (!parameters.is_empty()).then(|| Metric { parameters, terms: written.terms.clone() })
    }

    /// The distance from the parameter at `position` up to `limit`, which may mention the parameters
    /// by [`Metric::parameter`].
    pub(crate) fn up_to(ty: &RefinementType, position: usize, limit: &Term) -> Option<Metric> {
        let sorts = ty.split_function().0.into_iter().map(|(_, ty)| ty.sort().clone());
        let mut parameters: Vec<_> = (0..).map(Metric::parameter).zip(sorts).collect();
        let (counter, sort) =
            parameters.get(position).filter(|(_, sort)| sort == limit.sort())?.clone();
        let (counter, number) =
            (Term::variable(counter, sort.clone()), |value: u8| Term::number(value, sort.clone()));
        let beyond = Term::apply(Operator::Add, vec![limit.clone(), number(1)], sort.clone());
        let distance = Term::apply(Operator::Subtract, vec![beyond, counter.clone()], sort.clone());
        let term =
            Term::if_then_else(counter.relate(Operator::LessOrEqual, limit), distance, number(0));
        parameters
            .truncate(parameters.iter().rposition(|(parameter, _)| term.mentions(parameter))? + 1);
        Some(Metric { parameters, terms: vec![term] })
    }

    pub(crate) fn parameter(position: usize) -> Variable {
        Variable::new("", position as u32)
    }

    /// The first parameter that `is_wanted`, and is an integer or has a size.
    pub(crate) fn default_for(
        db: &dyn Db,
        module: SourceFile,
        ty: &RefinementType,
        is_wanted: impl Fn(usize) -> bool,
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
            if let Some(size) = size.filter(|_| is_wanted(index)) {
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
        let number = |value: u8| Term::number(value, after.sort().clone());
        let is_smaller = match after.sort().is_integer() {
            true => after.relate(Operator::Less, before),
            // Fractions could fall for ever by smaller steps.
            false => {
                Term::apply(Operator::Add, vec![after.clone(), number(1)], after.sort().clone())
                    .relate(Operator::LessOrEqual, before)
            }
        };
        let falls = Term::and([number(0).relate(Operator::LessOrEqual, after), is_smaller]);
        Term::or([falls, Term::and([after.equals(before), later])])
    })
}
