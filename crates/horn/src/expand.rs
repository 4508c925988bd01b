//! Replaces the applications of exactly solved unknowns by their solutions.
//!
//! Solutions apply each other, and one application is often reached in many ways, as the state is
//! in a `do` block. Expanding it once for each way would take exponential space. So users are
//! expanded before what they use, equations remove the variables that they define, and an
//! application that adds nothing to those that have been met is passed over.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use indexmap::IndexSet;
use logic::{Operator, Sort, Substitution, Term, UnknownId, Variable};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::tree::as_unknown;

/// Fresh variables are numbered from here, clear of those in the system.
const FIRST_FRESH: u32 = 3 << 30;

/// A disjunction with no free variables but its parameters.
pub(crate) struct Exact {
    pub(crate) parameters: Vec<Term>,
    pub(crate) cases: Vec<Case>,
    /// Greater than that of each unknown that it applies.
    pub(crate) rank: usize,
}

pub(crate) struct Case {
    pub(crate) existentials: Vec<Term>,
    pub(crate) body: Term,
}

#[derive(Default)]
pub(crate) struct Fresh(u32);

impl Fresh {
    pub(crate) fn variable(&mut self, sort: &Sort) -> Term {
        self.0 += 1;
        Term::variable(Variable::new("", FIRST_FRESH + self.0), sort.clone())
    }
}

pub(crate) struct Expander<'a> {
    solutions: &'a FxHashMap<UnknownId, Exact>,
    fresh: &'a mut Fresh,
    /// The applications that hold in the conjunctions around the one being expanded.
    met: Met,
    /// How many hypotheses have been taken from solutions.
    pub(crate) weight: usize,
    /// Past this weight, applications are dropped.
    limit: usize,
}

/// A stack of distinct applications, which can be looked up by their unknown.
#[derive(Default)]
struct Met {
    in_order: IndexSet<Term, FxBuildHasher>,
    by_unknown: FxHashMap<Option<UnknownId>, Vec<Term>>,
}

impl Met {
    fn len(&self) -> usize {
        self.in_order.len()
    }

    /// False if it has been met.
    fn insert(&mut self, application: &Term) -> bool {
        let is_new = self.in_order.insert(application.clone());
        if is_new {
            self.by_unknown.entry(unknown_of(application)).or_default().push(application.clone());
        }
        is_new
    }

    fn truncate(&mut self, length: usize) {
        for application in self.in_order.drain(length..) {
            self.by_unknown.entry(unknown_of(&application)).or_default().pop();
        }
    }

    fn alike(&self, application: &Term) -> &[Term] {
        self.by_unknown.get(&unknown_of(application)).map_or(&[], Vec::as_slice)
    }
}

fn unknown_of(term: &Term) -> Option<UnknownId> {
    as_unknown(term).map(|(id, _)| id)
}

#[derive(Default)]
struct Conjunction {
    /// The fresh variables of this conjunction, and what equations have defined them as.
    open: FxHashSet<Term>,
    defined: FxHashMap<Term, Term>,
    waiting: BTreeMap<(Reverse<usize>, usize), Term>,
    arrivals: usize,
    facts: Vec<Term>,
}

impl<'a> Expander<'a> {
    pub(crate) fn new(
        solutions: &'a FxHashMap<UnknownId, Exact>,
        fresh: &'a mut Fresh,
        limit: usize,
    ) -> Self {
        Expander { solutions, fresh, met: Met::default(), weight: 0, limit }
    }

    pub(crate) fn expand(&mut self, hypothesis: &Term) -> Term {
        let mut conjunction = Conjunction::default();
        self.admit(&mut conjunction, hypothesis);
        self.complete(conjunction)
    }

    fn complete(&mut self, mut conjunction: Conjunction) -> Term {
        let (outer, mut choices) = (self.met.len(), Vec::new());
        while let Some((_, application)) = conjunction.waiting.pop_first() {
            let application = conjunction.resolve(&application);
            let Some((exact, operands)) = self.solution_of(&application) else { continue };
            if self.weight <= self.limit && self.met.insert(&application) {
                match &exact.cases[..] {
                    [only] if self.is_implied(&conjunction, exact, only, operands) => {}
                    [only] => self.open(&mut conjunction, exact, only, operands),
                    _ => choices.push(application),
                }
            }
        }
        let mut parts = Vec::new();
        for fact in conjunction.facts.iter().map(|fact| conjunction.resolve(fact)) {
            parts.push(self.expand_within(&fact));
        }
        for application in choices.iter().map(|choice| conjunction.resolve(choice)) {
            let Some((exact, operands)) = self.solution_of(&application) else { continue };
            let cases = exact.cases.iter().map(|case| {
                let mut inner = Conjunction::default();
                self.open(&mut inner, exact, case, operands);
                self.complete(inner)
            });
            parts.push(Term::or(cases.collect::<Vec<_>>()));
        }
        self.met.truncate(outer);
        Term::and(parts)
    }

    /// Whether the case already holds, for some values of its existentials.
    fn is_implied(
        &self,
        conjunction: &Conjunction,
        exact: &Exact,
        case: &Case,
        operands: &[Term],
    ) -> bool {
        if case.existentials.is_empty() {
            return false;
        }
        let mut found = substitution(&exact.parameters, operands);
        let (mut applications, facts): (Vec<_>, Vec<_>) =
            case.body.conjuncts().iter().partition(|conjunct| as_unknown(conjunct).is_some());
        applications.sort_by_key(|application| Reverse(application.children().len()));
        let is_known = |pattern: &Term| {
            // An application of an exact unknown waits or has been met, and one of a cut is a fact.
            let mut known = match self.solution_of(pattern) {
                Some((exact, _)) => {
                    let rank = Reverse(exact.rank);
                    let waiting = conjunction.waiting.range((rank, 0)..=(rank, usize::MAX));
                    waiting.map(|(_, fact)| fact).chain(self.met.alike(pattern)).collect::<Vec<_>>()
                }
                None => conjunction
                    .facts
                    .iter()
                    .filter(|fact| unknown_of(fact) == unknown_of(pattern))
                    .collect(),
            }
            .into_iter();
            let matching = known.find_map(|fact| {
                let mut extended = found.clone();
                extended.match_term(pattern, &conjunction.resolve(fact)).then_some(extended)
            });
            matching.map(|extended| found = extended).is_some()
        };
        applications.into_iter().all(is_known)
            && facts
                .iter()
                .map(|fact| found.apply(fact))
                .all(|fact| fact.is_true() || conjunction.facts.contains(&fact))
    }

    /// Expands what a fact applies under a guard.
    fn expand_within(&mut self, fact: &Term) -> Term {
        match fact.as_apply() {
            _ if !fact.has_unknowns() => fact.clone(),
            Some((Operator::Unknown(_), _)) => fact.clone(),
            _ => fact.map_children(|child| {
                if child.has_unknowns() { self.expand(child) } else { child.clone() }
            }),
        }
    }

    fn solution_of<'t>(&self, application: &'t Term) -> Option<(&'a Exact, &'t [Term])> {
        let (id, operands) = as_unknown(application)?;
        Some((self.solutions.get(&id)?, operands))
    }

    fn open(
        &mut self,
        conjunction: &mut Conjunction,
        exact: &Exact,
        case: &Case,
        operands: &[Term],
    ) {
        let fresh: Vec<Term> = case
            .existentials
            .iter()
            .map(|existential| self.fresh.variable(existential.sort()))
            .collect();
        let variables = exact.parameters.iter().chain(&case.existentials);
        let instance = substitution(variables, operands.iter().chain(&fresh)).apply(&case.body);
        conjunction.open.extend(fresh);
        self.weight += case.body.conjuncts().len();
        self.admit(conjunction, &instance);
    }

    fn admit(&self, conjunction: &mut Conjunction, hypothesis: &Term) {
        for conjunct in hypothesis.conjuncts() {
            if let Some((exact, _)) = self.solution_of(conjunct) {
                conjunction.arrivals += 1;
                conjunction
                    .waiting
                    .insert((Reverse(exact.rank), conjunction.arrivals), conjunct.clone());
            } else if !conjunction.define(conjunct) {
                conjunction.facts.push(conjunct.clone());
            }
        }
    }
}

impl Conjunction {
    /// Tells whether the fact is an equation that now defines a fresh variable.
    fn define(&mut self, fact: &Term) -> bool {
        let Some((left, right)) = fact.as_equality().filter(|_| !self.open.is_empty()) else {
            return false;
        };
        let (left, right) = (self.resolve(left), self.resolve(right));
        for (variable, value) in [(&left, &right), (&right, &left)] {
            if variable.sort() == value.sort()
                && variable.as_variable().is_some_and(|name| !value.mentions(name))
                && self.open.remove(variable)
            {
                self.defined.insert(variable.clone(), value.clone());
                return true;
            }
        }
        false
    }

    fn resolve(&self, term: &Term) -> Term {
        if self.defined.is_empty() {
            term.clone()
        } else {
            self.resolve_noting(term, &mut FxHashMap::default())
        }
    }

    fn resolve_noting(&self, term: &Term, done: &mut FxHashMap<Term, Term>) -> Term {
        if let Some(value) = self.defined.get(term) {
            return self.resolve_noting(value, done);
        }
        if term.children().is_empty() {
            return term.clone();
        }
        if let Some(result) = done.get(term) {
            return result.clone();
        }
        let result = term.map_children(|child| self.resolve_noting(child, done));
        done.insert(term.clone(), result.clone());
        result
    }
}

pub(crate) fn substitution<'t>(
    variables: impl IntoIterator<Item = &'t Term>,
    values: impl IntoIterator<Item = &'t Term>,
) -> Substitution {
    let mut substitution = Substitution::default();
    for (variable, value) in variables.into_iter().zip(values) {
        variable
            .as_variable()
            .into_iter()
            .for_each(|name| substitution.insert(name.clone(), value.clone()));
    }
    substitution
}
