//! Types and facts with their unknowns solved, in the user's names.

use hir::Name;
use horn::Solution;
use logic::{Operator, Term, Variable};
use refine::UnitConstraints;
use rustc_hash::FxHashSet;
use spec::{Conjunct, Notation, PredicateArgument, RefinementType, Shape};

use super::facts::simplified;
use super::question::solved;
use super::sight::Sight;
use crate::readable::{is_bound_of_sort, tidy};
use crate::simplify;

/// A term with more nodes than this is too long to read.
const LARGEST_TERM: usize = 120;

pub(crate) struct Solutions<'db> {
    constraints: &'db UnitConstraints,
    pub(crate) notation: Notation<'db>,
    /// Other unknowns are left out.
    solutions: Vec<Solution>,
}

impl<'db> Solutions<'db> {
    pub(super) fn new(
        constraints: &'db UnitConstraints,
        notation: Notation<'db>,
        solutions: Vec<Solution>,
    ) -> Self {
        Solutions { constraints, notation, solutions }
    }

    /// Leaves out what cannot be said in the user's names.
    pub(crate) fn ty(&self, ty: &RefinementType) -> RefinementType {
        self.ty_without(&[], ty)
    }

    /// Also leaves out what speaks of a variable that is out of sight.
    pub(crate) fn ty_in(&self, sight: &Sight, ty: &RefinementType) -> RefinementType {
        let (solved, mut unseen) = (self.ty(ty), Vec::new());
        solved.for_each_term(&mut |term| {
            let variables = term.free_variables();
            let variables = variables.iter().filter_map(Term::as_variable);
            unseen.extend(
                variables
                    .filter(|variable| solved.mentions(variable) && !sight.has(variable))
                    .cloned(),
            );
        });
        if unseen.is_empty() { solved } else { self.ty_without(&unseen, ty) }
    }

    fn ty_without(&self, unseen: &[Variable], ty: &RefinementType) -> RefinementType {
        if ty.is_trivial() {
            return ty.clone();
        }
        let ty = &with_parameter_names(ty, &[]);
        let solve = |ty: &mut RefinementType| *ty = self.ty_without(unseen, ty);
        let mut shape = ty.shape().clone();
        match &mut shape {
            Shape::Data { arguments, predicates, .. } => {
                let bodies = predicates.iter_mut().map(|predicate| &mut predicate.body);
                arguments.iter_mut().chain(bodies).for_each(solve);
                predicates
                    .iter_mut()
                    .for_each(|predicate| predicate.body = beyond(predicate, arguments));
            }
            Shape::Variable { arguments, .. } => arguments.iter_mut().for_each(solve),
            Shape::Function { parameter, result, .. } => {
                [parameter, result].into_iter().for_each(solve)
            }
            Shape::Forall { body, .. } => solve(body),
            Shape::Opaque(_) => {}
        }
        // An inferred conjunct need not be about the value: that a list is not empty is noted in
        // the type of its elements.
        let is_aside = |conjunct: &&Conjunct| {
            conjunct.origin.is_none()
                && !conjunct.term.mentions(ty.value())
                && !matches!(ty.sort().head(), logic::Head::Named(name) if name.name == "()")
        };
        let about_value = ty.conjuncts().iter().filter(|conjunct| !is_aside(conjunct));
        let mut terms: Vec<_> =
            about_value.flat_map(|conjunct| self.parts(&conjunct.term)).collect();
        let mut texts = FxHashSet::default();
        terms.retain(|term| {
            !unseen.iter().any(|variable| term.mentions(variable)) && texts.insert(term.to_string())
        });
        let mut written = ty.conjuncts().iter().map(|conjunct| &conjunct.term);
        // Keep the alias, such as `Nat`, if all the written conjuncts remain.
        let mut added = terms.iter();
        if shape == *ty.shape() && written.all(|term| added.next() == Some(term)) {
            return ty.strengthen(added.cloned().map(Conjunct::implicit));
        }
        let conjuncts = terms.into_iter().map(Conjunct::implicit).collect();
        RefinementType::new(ty.value().clone(), ty.sort().clone(), conjuncts, shape)
    }

    /// As text, without repeats.
    pub(crate) fn facts(&self, facts: &[Term]) -> Vec<String> {
        let mut texts = Vec::new();
        for part in simplified(facts).iter().flat_map(|fact| self.parts(fact)) {
            let text = self.notation.term(&part);
            if !texts.contains(&text) {
                texts.push(text);
            }
        }
        texts
    }

    /// The term, if it is short and the user has names for all of it.
    pub(crate) fn readable(&self, term: &Term) -> Option<Term> {
        let is_readable = |term: &Term| {
            let (mut pending, mut size) = (vec![term], 0);
            while let Some(term) = pending.pop() {
                size += 1;
                if size > LARGEST_TERM || term.has_unknowns() {
                    return false;
                }
                pending.extend(term.children());
            }
            true
        };
        let described = self.constraints.describe(Some(term).filter(|term| is_readable(term))?)?;
        let is_fit = is_readable(&described) && !selects_unnamed_field(&described);
        is_fit.then(|| {
            tidy(
                self.constraints,
                &described.rewrite(&mut |part| as_condition(&part).unwrap_or(part)),
            )
        })
    }

    /// The readable conjuncts of a term that may be an unknown.
    fn parts(&self, term: &Term) -> Vec<Term> {
        let says_something = |part: &Term| {
            let sides = part.as_equality().map(|(left, right)| [left, right].map(Term::to_string));
            !part.is_true()
                && !is_bound_of_sort(self.constraints, part)
                && sides.is_none_or(|[left, right]| left != right)
        };
        let parts = solved(&self.solutions, term);
        let readable = Term::and(parts.iter().filter_map(|part| self.readable(part)));
        let simple = tidy(self.constraints, &simplify::simplified(&readable));
        simple.conjuncts().iter().filter(|part| says_something(part)).cloned().collect()
    }
}

/// Names the parameters that have no name, so that refinements can speak of them: as the code
/// does, or else by letter.
pub(super) fn with_parameter_names(ty: &RefinementType, names: &[Option<Name>]) -> RefinementType {
    let (parameters, _) = ty.split_function();
    if ty.is_trivial() || parameters.iter().all(|(binder, _)| !binder.is_anonymous()) {
        return ty.clone();
    }
    let is_taken = |name: &Name| {
        names
            .iter()
            .flatten()
            .chain(parameters.iter().map(|parameter| &parameter.0.name))
            .any(|taken| taken == name)
    };
    let mut letters = "xyzabcdefgh"
        .chars()
        .map(|letter| Name::from(letter.to_string()))
        .filter(|letter| !is_taken(letter));
    let written = names.iter().cloned().chain(std::iter::repeat(None));
    renamed(ty, &mut written.map(|name| name.or_else(|| letters.next()).unwrap_or("x".into())))
}

fn renamed(ty: &RefinementType, names: &mut dyn Iterator<Item = Name>) -> RefinementType {
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Forall { body, .. } => *body = renamed(body, names),
        Shape::Function { binder, parameter, result } => {
            if let Some(name) = names.next().filter(|_| binder.is_anonymous()) {
                let named = Variable::new(name, binder.index);
                let term = Term::variable(named.clone(), parameter.sort().clone());
                if !parameter.conjuncts().is_empty() {
                    *parameter = parameter.with_value(&named);
                }
                *result = result.substitute_one(&std::mem::replace(binder, named), &term);
            }
            *result = renamed(result, names);
        }
        _ => {}
    }
    if shape == *ty.shape() { ty.clone() } else { ty.with_shape(shape) }
}

/// Leaves out of an abstract refinement what the argument of its type says already.
fn beyond(given: &PredicateArgument, arguments: &[RefinementType]) -> RefinementType {
    let predicate = &given.body;
    let is_relation = given.parameters.iter().any(|(parameter, _)| predicate.mentions(parameter));
    let mut alike = arguments.iter().filter(|argument| argument.sort() == predicate.sort());
    let Some(argument) = alike.next_back() else { return predicate.clone() };
    let said = argument.open(&predicate.value_term());
    let is_new =
        |conjunct: &&Conjunct| said.conjuncts().iter().all(|other| other.term != conjunct.term);
    let news: Vec<_> = predicate.conjuncts().iter().filter(is_new).cloned().collect();
    let is_deep = |ty: &RefinementType| !ty.with_conjuncts(Vec::new()).is_trivial();
    let is_repeat = is_deep(predicate) && is_deep(argument) && !is_relation;
    match is_repeat {
        true => predicate.unrefined_shape().with_value(predicate.value()).with_conjuncts(news),
        false if news == predicate.conjuncts() => predicate.clone(),
        false => predicate.with_conjuncts(news),
    }
}

/// When an `if` over constants gives a certain one, as `compare x y == LT` does if `x < y`.
fn as_condition(equation: &Term) -> Option<Term> {
    fn gives(term: &Term, wanted: &Term) -> Option<Term> {
        Some(match term.as_apply()? {
            (Operator::Construct(_), []) => Term::bool(term == wanted),
            (Operator::IfThenElse, [condition, then, otherwise]) => Term::or([
                Term::and([condition.clone(), gives(then, wanted)?]),
                Term::and([condition.negated(), gives(otherwise, wanted)?]),
            ]),
            _ => return None,
        })
    }
    let (choice, constant) = equation.as_equality()?;
    let is_constant = matches!(constant.as_apply(), Some((Operator::Construct(_), [])));
    gives(choice, constant).filter(|_| is_constant)
}

/// The fields of lists, pairs and `Just` have names in the Prelude.
fn selects_unnamed_field(term: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((Operator::Select(constructor, _), _))
            if ![":", "(,)", "Just"].contains(&constructor.name.as_str()));
        !found
    });
    found
}
