//! Conjoining refinement types of one shape.

use logic::{Substitution, Term, Variable};

use super::replace::fresh;
use super::{Conjunct, Node, PredicateArgument, RefinementType, Shape};

impl RefinementType {
    /// Adds conjuncts, which speak of `self.value()`.
    pub fn strengthen(&self, conjuncts: impl IntoIterator<Item = Conjunct>) -> Self {
        let mut node = (*self.0).clone();
        conjuncts.into_iter().for_each(|conjunct| conjunct.add_to(&mut node.conjuncts));
        Self::of_node(node)
    }

    /// Adds what `fact` says of the value that it is given. Its other variables are not captured.
    pub fn strengthen_with(
        &self,
        origin: Option<hir::Location>,
        fact: impl Fn(&Term) -> Term,
    ) -> Self {
        let unnamed = Term::variable(Variable::new("", u32::MAX), self.sort().clone());
        let others = fact(&unnamed);
        let value =
            fresh(self.value(), |candidate| others.mentions(candidate) || self.mentions(candidate));
        let renamed = self.with_value(&value);
        renamed.strengthen([Conjunct { term: fact(&renamed.value_term()), origin }])
    }

    /// The same type with another name for its value, which must not be free in it.
    pub fn with_value(&self, value: &Variable) -> Self {
        if self.value() == value {
            return self.clone();
        }
        let opened = self.open(&Term::variable(value.clone(), self.sort().clone()));
        Self(std::sync::Arc::new(Node { value: value.clone(), ..(*opened.0).clone() }))
    }

    /// The refinements of both types, which must have one Haskell type.
    ///
    /// As in Liquid Haskell, the parameters of functions are conjoined too.
    pub fn meet(&self, other: &Self) -> Self {
        if other.is_trivial() {
            return self.clone();
        }
        let named = if self.is_trivial() { other.value() } else { self.value() };
        let value = fresh(named, |candidate| self.mentions(candidate) || other.mentions(candidate));
        let (ours, other) = (self.with_value(&value), other.with_value(&value));
        let mut node = (*ours.0).clone();
        other.conjuncts().iter().for_each(|conjunct| conjunct.add_to(&mut node.conjuncts));
        if self.is_trivial() {
            node.alias.clone_from(&other.0.alias);
        }
        if other.shape().is_refined() {
            node.shape = meet_shapes(ours.shape(), other.shape());
            node.alias = node.alias.filter(|_| self.is_trivial());
        }
        Self::of_node(node)
    }
}

fn meet_shapes(ours: &Shape, other: &Shape) -> Shape {
    let meet_all = |ours: &[RefinementType], other: &[RefinementType]| {
        let met = ours.iter().zip(other).map(|(ours, other)| ours.meet(other));
        met.chain(ours.iter().skip(other.len()).cloned()).collect()
    };
    match (ours, other) {
        (
            Shape::Data { constructor, arguments, predicates },
            Shape::Data { constructor: same, arguments: others, predicates: more },
        ) if constructor == same => {
            let predicates = match (predicates.as_slice(), more.as_slice()) {
                ([], only) | (only, []) => only.to_vec(),
                _ => predicates.iter().zip(more).map(|(ours, other)| ours.meet(other)).collect(),
            };
            Shape::Data {
                constructor: *constructor,
                arguments: meet_all(arguments, others),
                predicates,
            }
        }
        (Shape::Variable { variable, arguments }, Shape::Variable { arguments: others, .. }) => {
            Shape::Variable { variable: variable.clone(), arguments: meet_all(arguments, others) }
        }
        (
            Shape::Function { binder, parameter, result },
            Shape::Function { binder: their_binder, parameter: their_parameter, result: theirs },
        ) => {
            let named = if binder.is_anonymous() { their_binder } else { binder };
            let common = fresh(named, |variable| {
                (variable != binder && result.mentions(variable))
                    || (variable != their_binder && theirs.mentions(variable))
            });
            let argument = Term::variable(common.clone(), parameter.sort().clone());
            let result = result.substitute_one(binder, &argument);
            let result = result.meet(&theirs.substitute_one(their_binder, &argument));
            Shape::Function { binder: common, parameter: parameter.meet(their_parameter), result }
        }
        (
            Shape::Forall { variables, constraints, predicates, bounds, body },
            Shape::Forall {
                variables: same, predicates: more, bounds: further, body: theirs, ..
            },
        ) if variables == same => {
            let new = more.iter().filter(|predicate| !predicates.contains(predicate));
            Shape::Forall {
                variables: variables.clone(),
                constraints: constraints.clone(),
                predicates: predicates.iter().chain(new).cloned().collect(),
                bounds: [bounds.as_slice(), further].concat(),
                body: body.meet(theirs),
            }
        }
        _ => ours.clone(),
    }
}

impl PredicateArgument {
    pub fn meet(&self, other: &Self) -> Self {
        let mut parameters: Vec<(Variable, logic::Sort)> = Vec::new();
        for (variable, sort) in &self.parameters {
            let common = fresh(variable, |candidate| {
                self.mentions(candidate)
                    || other.mentions(candidate)
                    || parameters.iter().any(|(earlier, _)| earlier == candidate)
            });
            parameters.push((common, sort.clone()));
        }
        let terms: Vec<Term> = parameters
            .iter()
            .map(|(variable, sort)| Term::variable(variable.clone(), sort.clone()))
            .collect();
        PredicateArgument { parameters, body: self.apply(&terms).meet(&other.apply(&terms)) }
    }

    /// The body, with `arguments` for the parameters.
    pub fn apply(&self, arguments: &[Term]) -> RefinementType {
        let mut substitution = Substitution::default();
        for ((parameter, _), argument) in self.parameters.iter().zip(arguments) {
            substitution.insert(parameter.clone(), argument.clone());
        }
        self.body.substitute(&substitution)
    }

    /// The top refinement of the body, given all of the predicate's operands.
    pub fn holds_of(&self, operands: &[Term]) -> Term {
        let Some((value, leading)) = operands.split_last() else { return Term::bool(true) };
        let body = self.apply(leading);
        Substitution::single(body.value().clone(), value.clone()).apply(&body.refinement())
    }
}
