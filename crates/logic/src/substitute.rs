//! Substitution of terms and sorts, and its inverse, matching.

use rustc_hash::FxHashMap;

use crate::term::variable_bit;
use crate::{Binder, Callee, Operator, SortSubstitution, Term, TermKind, Variable};

/// Replaces term variables and sort variables, all at once.
#[derive(Clone, Debug, Default)]
pub struct Substitution {
    terms: FxHashMap<Variable, Term>,
    filter: u64,
    pub sorts: SortSubstitution,
}

impl Substitution {
    pub fn single(variable: Variable, value: Term) -> Substitution {
        let mut substitution = Substitution::default();
        substitution.insert(variable, value);
        substitution
    }

    pub fn of_sorts(sorts: SortSubstitution) -> Substitution {
        Substitution { sorts, ..Substitution::default() }
    }

    pub fn insert(&mut self, variable: Variable, value: Term) {
        self.filter |= variable_bit(&variable);
        self.terms.insert(variable, value);
    }

    pub fn remove(&mut self, variable: &Variable) {
        self.terms.remove(variable);
    }

    pub fn get(&self, variable: &Variable) -> Option<&Term> {
        self.terms.get(variable)
    }

    /// The terms that replace variables, in no particular order.
    pub fn values(&self) -> impl Iterator<Item = &Term> {
        self.terms.values()
    }

    pub fn is_empty(&self) -> bool {
        self.terms.is_empty() && self.sorts.is_empty()
    }

    /// A value of another sort than the variable it replaces is coerced, so the result is
    /// always well sorted.
    pub fn apply(&self, term: &Term) -> Term {
        self.apply_shared(term, &mut FxHashMap::default())
    }

    fn apply_shared(&self, term: &Term, done: &mut FxHashMap<Term, Term>) -> Term {
        let summary = term.summary();
        let changes_sorts = summary.has_sort_variables && !self.sorts.is_empty();
        if summary.variables & self.filter == 0 && !changes_sorts {
            return term.clone();
        }
        if let Some(result) = done.get(term) {
            return result.clone();
        }
        let sort = term.sort().substitute(&self.sorts);
        let mut binder = |binder: &Binder| Binder {
            name: binder.name.clone(),
            sort: binder.sort.substitute(&self.sorts),
            body: self.apply_shared(&binder.body, done),
        };
        let result = match term.kind() {
            TermKind::Variable(variable) if self.terms.contains_key(variable) => {
                return self.terms[variable].coerce(&sort);
            }
            TermKind::Lambda(inner) => Term::new(TermKind::Lambda(binder(inner)), sort),
            TermKind::Forall(inner) => Term::new(TermKind::Forall(binder(inner)), sort),
            TermKind::Apply(operator, operands) => {
                let operands = operands.iter().map(|operand| self.apply_shared(operand, done));
                Term::apply(self.operator(operator), operands.collect(), sort)
            }
            leaf => return Term::new(leaf.clone(), sort),
        };
        done.insert(term.clone(), result.clone());
        result
    }

    fn operator(&self, operator: &Operator) -> Operator {
        match operator {
            Operator::Call(callee) => Operator::Call(Callee {
                sorts: callee.sorts.iter().map(|sort| sort.substitute(&self.sorts)).collect(),
                ..callee.clone()
            }),
            other => other.clone(),
        }
    }

    /// Extends this substitution so that it turns `pattern` into `target`. Every term and sort
    /// variable of the pattern may be replaced. After a failure its content is unspecified.
    pub fn match_term(&mut self, pattern: &Term, target: &Term) -> bool {
        if !pattern.sort().matches(target.sort(), &mut self.sorts) {
            return false;
        }
        let heads_match = match (pattern.kind(), target.kind()) {
            (TermKind::Variable(variable), _) => {
                if let Some(earlier) = self.terms.get(variable) {
                    return earlier == target;
                }
                self.insert(variable.clone(), target.clone());
                return !target.is_open();
            }
            (
                TermKind::Apply(Operator::Call(callee), _),
                TermKind::Apply(Operator::Call(other), _),
            ) => {
                let mut sorts = callee.sorts.iter().zip(&other.sorts);
                callee.name == other.name
                    && sorts.all(|(sort, other)| sort.matches(other, &mut self.sorts))
            }
            (TermKind::Apply(operator, _), TermKind::Apply(other, _)) => operator == other,
            (TermKind::Lambda(_), TermKind::Lambda(_)) => true,
            (leaf, other) => leaf == other,
        };
        let (patterns, other) = (pattern.children(), target.children());
        heads_match
            && patterns.len() == other.len()
            && patterns.iter().zip(other).all(|(pattern, target)| self.match_term(pattern, target))
    }
}

impl Term {
    /// Rebuilds the term from new children of the same sorts, simplifying as [`Term::apply`] does.
    pub fn map_children(&self, mut change: impl FnMut(&Term) -> Term) -> Term {
        let sort = self.sort().clone();
        let mut binder = |binder: &Binder| Binder { body: change(&binder.body), ..binder.clone() };
        match self.kind() {
            TermKind::Lambda(inner) => Term::new(TermKind::Lambda(binder(inner)), sort),
            TermKind::Forall(inner) => Term::new(TermKind::Forall(binder(inner)), sort),
            TermKind::Apply(operator, operands) => {
                let changed: Vec<Term> = operands.iter().map(change).collect();
                if changed == *operands {
                    return self.clone();
                }
                Term::apply(operator.clone(), changed, sort)
            }
            _ => self.clone(),
        }
    }

    /// Rewrites every distinct subterm once, children first.
    pub fn rewrite(&self, rule: &mut impl FnMut(Term) -> Term) -> Term {
        fn visit(
            term: &Term,
            rule: &mut impl FnMut(Term) -> Term,
            done: &mut FxHashMap<Term, Term>,
        ) -> Term {
            if let Some(result) = done.get(term) {
                return result.clone();
            }
            let rebuilt = term.map_children(|child| visit(child, rule, done));
            let result = rule(rebuilt);
            done.insert(term.clone(), result.clone());
            result
        }
        visit(self, rule, &mut FxHashMap::default())
    }
}
