//! What each variable is called at one goal.
//!
//! In `f (x : xs)`, the parameter may have no name, or be the `xs` of the signature, which the
//! pattern's `xs` hides. Either way it is shown as `x : xs`.

use logic::{ObligationId, Operator, Sort, Statement, Substitution, Term, TermKind, Variable};
use refine::{Obligation, UnitConstraints};
use rustc_hash::FxHashSet;
use spec::Notation;

use super::hypotheses;
use crate::readable::{is_small, tidy};

/// How deep in nested patterns a value is put together again.
const DEPTH: usize = 3;

pub(super) struct Naming<'a> {
    pub(super) constraints: &'a UnitConstraints,
    pub(super) notation: Notation<'a>,
    /// Those for which an inner variable has the same name.
    hidden: FxHashSet<Variable>,
    /// For hidden and nameless variables.
    spellings: Substitution,
    /// The values whose constructor is known.
    matched: Vec<Term>,
    /// The `v` of the requirement, which the code does not know.
    value: Option<&'a Variable>,
}

impl<'a> Naming<'a> {
    pub(super) fn at(
        constraints: &'a UnitConstraints,
        notation: Notation<'a>,
        goal: ObligationId,
        path: &[&'a Statement],
    ) -> Naming<'a> {
        let mut declared: Vec<&Variable> = (path.iter())
            .filter_map(|statement| match statement {
                Statement::Declare(variable, _) if !variable.is_anonymous() => Some(variable),
                _ => None,
            })
            .collect();
        // The conjuncts of one refinement share their `v`.
        let place = constraints.obligation(goal).location;
        let siblings = constraints.obligations.iter().filter(|sibling| sibling.location == place);
        let names: Vec<_> = siblings.filter_map(Obligation::value_name).collect();
        let value = declared.pop_if(|last| names.contains(&last.name));
        let mut names = FxHashSet::default();
        let hidden = declared
            .into_iter()
            .rev()
            .filter(|variable| !names.insert(&variable.name))
            .cloned()
            .collect();

        let (spellings, matched) = (Substitution::default(), Vec::new());
        let mut naming = Naming { constraints, notation, hidden, spellings, matched, value };
        hypotheses::in_force(path).iter().for_each(|fact| naming.learn(fact));
        naming
    }

    fn learn(&mut self, fact: &Term) {
        let Some((left, right)) = fact.as_equality() else { return };
        let is_built = matches!(right.as_apply(), Some((Operator::Construct(_), _)));
        if is_built {
            self.matched.push(left.clone());
        }
        let is_alias = left.as_variable().is_some_and(|variable| Some(variable) != self.value);
        let (unnamed, spelling) = match is_built {
            true if self.lacks_name(left) => (left, right),
            _ if is_alias && !self.lacks_name(left) && self.lacks_name(right) => (right, left),
            _ => return,
        };
        if let Some(variable) =
            unnamed.as_variable().filter(|variable| self.spellings.get(variable).is_none())
        {
            self.spellings.insert(variable.clone(), self.with_wildcards(spelling));
        }
    }

    /// A field that the pattern leaves out is `_`.
    fn with_wildcards(&self, pattern: &Term) -> Term {
        pattern.map_children(|field| match field.as_apply() {
            Some((Operator::Select(..), _)) => {
                Term::variable(Variable::new("_", 0), field.sort().clone())
            }
            _ => field.clone(),
        })
    }

    fn lacks_name(&self, term: &Term) -> bool {
        let is_nameless = |variable: &Variable| {
            variable.is_anonymous() && self.constraints.describe(term).is_none()
        };
        self.is_hidden(term) || term.as_variable().is_some_and(is_nameless)
    }

    pub(super) fn is_hidden(&self, term: &Term) -> bool {
        term.as_variable().is_some_and(|variable| self.hidden.contains(variable))
    }

    pub(super) fn value(&self) -> Option<&Variable> {
        self.value
    }

    pub(super) fn is_value(&self, term: &Term) -> bool {
        self.value.is_some() && term.as_variable() == self.value
    }

    /// Whether the fact only says what the requirement's `v` stands for.
    pub(super) fn names_the_value(&self, fact: &Term) -> bool {
        fact.as_equality().is_some_and(|(left, _)| self.is_value(left))
    }

    /// Whether the fact says no more than the code does, as with the steps of matching a pattern.
    pub(super) fn is_plumbing(&self, fact: &Term) -> bool {
        // The equation of a reflected function repeats its definition.
        let mut found = fact.as_equality().is_some_and(|(left, right)| {
            self.constraints.calls_reflected(left)
                && matches!(right.as_apply(), Some((Operator::IfThenElse, _)))
        });
        fact.walk(&mut |part| {
            found |= match part.as_apply() {
                Some((Operator::Select(..), _)) => fact.as_equality().is_some(),
                Some((Operator::Test(_), [value])) => part == fact || self.matched.contains(value),
                _ => false,
            };
            !found
        });
        found
    }

    /// `None` if it is too long to read, or speaks of something that has no name here.
    pub(super) fn rename(&self, term: &Term) -> Option<Term> {
        let mut term = term.clone();
        for _ in 0..DEPTH {
            term = self.spellings.apply(Some(&term).filter(|term| is_small(term))?);
            term = self.constraints.describe(&term).unwrap_or(term);
        }
        let term = self.constraints.describe(&term)?;
        let mut is_unspeakable = false;
        term.walk(&mut |part| {
            is_unspeakable |= self.is_hidden(part) || !part.has_notation();
            !is_unspeakable
        });
        (!is_unspeakable).then(|| without_wrapping(&tidy(self.constraints, &term)))
    }
}

/// The logic has `x + 10` at `Word8` as the conversion of an exact sum, which would be printed as a
/// `fromIntegral` that the code does not have. A coercion is printed as its operand.
fn without_wrapping(term: &Term) -> Term {
    use Operator::{Add, Convert, Multiply, Negate, Subtract};
    term.rewrite(&mut |part| {
        let Some((Convert, [exact])) = part.as_apply() else { return part };
        let Some((Add | Subtract | Multiply | Negate, operands)) = exact.as_apply() else {
            return part;
        };
        let has_word = |operand: &Term| is_of_sort(operand, part.sort());
        if part.sort().bounds().is_some() && operands.iter().any(has_word) {
            Term::new(TermKind::Apply(Operator::Coerce, vec![exact.clone()]), part.sort().clone())
        } else {
            part
        }
    })
}

/// Whether the operand has this sort, before any conversion to an exact number.
fn is_of_sort(operand: &Term, sort: &Sort) -> bool {
    operand.sort() == sort
        || matches!(operand.as_apply(), Some((Operator::Convert | Operator::Coerce, [inner]))
            if inner.sort() == sort)
}
