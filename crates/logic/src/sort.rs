//! Sorts: the types of terms.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, LazyLock};

use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::{Digest, Symbol, Variable};

/// A head applied to arguments. It may lack some, so that it can replace the `m` of `m a`.
#[derive(Clone)]
pub struct Sort(Arc<Node>);

struct Node {
    head: Head,
    arguments: Vec<Sort>,
    digest: Digest,
    has_variables: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Head {
    Bool,
    Int,
    /// An integer of fixed width. Arithmetic on it is exact; only `Convert` wraps.
    Fixed {
        bits: u8,
        signed: bool,
    },
    Real,
    /// A code point, which is an integer to the solver.
    Char,
    /// A bit vector of this width. It is no number.
    Bits(u32),
    Set,
    Bag,
    /// A total map, from the first argument to the second.
    Array,
    /// A finite map, from the first argument to the second.
    Map,
    Function,
    /// A data type if the theory declares it, and otherwise uninterpreted.
    Named(Symbol),
    Variable(Variable),
}

pub type SortSubstitution = FxHashMap<Variable, Sort>;

impl Sort {
    pub fn new(head: Head, arguments: Vec<Sort>) -> Sort {
        let digest = Digest::of(&(&head, &arguments));
        let has_variables =
            matches!(head, Head::Variable(_)) || arguments.iter().any(Sort::has_variables);
        Sort(Arc::new(Node { head, arguments, digest, has_variables }))
    }

    pub fn bool() -> Sort {
        static BOOL: LazyLock<Sort> = LazyLock::new(|| Sort::new(Head::Bool, Vec::new()));
        BOOL.clone()
    }

    pub fn int() -> Sort {
        static INT: LazyLock<Sort> = LazyLock::new(|| Sort::new(Head::Int, Vec::new()));
        INT.clone()
    }

    pub fn real() -> Sort {
        Sort::new(Head::Real, Vec::new())
    }

    pub fn char() -> Sort {
        Sort::new(Head::Char, Vec::new())
    }

    pub fn set(element: Sort) -> Sort {
        Sort::new(Head::Set, vec![element])
    }

    pub fn list(element: Sort) -> Sort {
        Sort::named(Symbol::built_in("[]"), vec![element])
    }

    pub fn function(parameter: Sort, result: Sort) -> Sort {
        Sort::new(Head::Function, vec![parameter, result])
    }

    pub fn named(name: Symbol, arguments: Vec<Sort>) -> Sort {
        Sort::new(Head::Named(name), arguments)
    }

    pub fn variable(variable: Variable) -> Sort {
        Sort::new(Head::Variable(variable), Vec::new())
    }

    pub fn head(&self) -> &Head {
        &self.0.head
    }

    pub fn arguments(&self) -> &[Sort] {
        &self.0.arguments
    }

    pub fn digest(&self) -> Digest {
        self.0.digest
    }

    pub fn has_variables(&self) -> bool {
        self.0.has_variables
    }

    pub fn is_bool(&self) -> bool {
        *self.head() == Head::Bool
    }

    pub fn is_integer(&self) -> bool {
        matches!(self.head(), Head::Int | Head::Fixed { .. })
    }

    pub fn is_number(&self) -> bool {
        self.is_integer() || *self.head() == Head::Real
    }

    pub fn as_variable(&self) -> Option<&Variable> {
        match (self.head(), self.arguments()) {
            (Head::Variable(variable), []) => Some(variable),
            _ => None,
        }
    }

    pub fn as_function(&self) -> Option<(&Sort, &Sort)> {
        match (self.head(), self.arguments()) {
            (Head::Function, [parameter, result]) => Some((parameter, result)),
            _ => None,
        }
    }

    /// The least and the greatest value of a bounded sort.
    pub fn bounds(&self) -> Option<(BigInt, BigInt)> {
        let power = |bits: u8| BigInt::from(1) << bits;
        match *self.head() {
            Head::Fixed { bits, signed: false } => Some((0.into(), power(bits) - 1)),
            Head::Fixed { bits, signed: true } => Some((-power(bits - 1), power(bits - 1) - 1)),
            Head::Char => Some((0.into(), u32::from(char::MAX).into())),
            _ => None,
        }
    }

    pub fn applied_to(&self, more: impl IntoIterator<Item = Sort>) -> Sort {
        let mut more = more.into_iter().peekable();
        if more.peek().is_none() {
            return self.clone();
        }
        Sort::new(self.head().clone(), self.arguments().iter().cloned().chain(more).collect())
    }

    pub fn substitute(&self, substitution: &SortSubstitution) -> Sort {
        if !self.has_variables() || substitution.is_empty() {
            return self.clone();
        }
        let arguments = self.arguments().iter().map(|argument| argument.substitute(substitution));
        match self.head() {
            Head::Variable(variable) if substitution.contains_key(variable) => {
                substitution[variable].applied_to(arguments)
            }
            head => Sort::new(head.clone(), arguments.collect()),
        }
    }

    /// Extends `found` so that it turns this pattern into `target`, whose own variables are fixed.
    pub fn matches(&self, target: &Sort, found: &mut SortSubstitution) -> bool {
        let Some(extra) = target.arguments().len().checked_sub(self.arguments().len()) else {
            return false;
        };
        let (taken, rest) = target.arguments().split_at(extra);
        let heads_match = match self.head() {
            Head::Variable(variable) => {
                let prefix = match rest {
                    [] => target.clone(),
                    _ => Sort::new(target.head().clone(), taken.to_vec()),
                };
                *found.entry(variable.clone()).or_insert_with(|| prefix.clone()) == prefix
            }
            head => extra == 0 && head == target.head(),
        };
        heads_match
            && self
                .arguments()
                .iter()
                .zip(rest)
                .all(|(pattern, other)| pattern.matches(other, found))
    }

    /// Calls `visit` on this sort and on every sort inside it.
    pub fn walk(&self, visit: &mut impl FnMut(&Sort)) {
        visit(self);
        self.arguments().iter().for_each(|argument| argument.walk(visit));
    }
}

impl PartialEq for Sort {
    fn eq(&self, other: &Sort) -> bool {
        self.digest() == other.digest()
    }
}

impl Eq for Sort {}

impl Hash for Sort {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.digest().hash(state);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_variable_head_takes_the_leading_arguments() {
        let (f, a) = (Variable::new("f", 0), Variable::new("a", 0));
        let pattern = Sort::new(Head::Variable(f.clone()), vec![Sort::variable(a)]);
        let target = Sort::new(Head::Map, vec![Sort::int(), Sort::bool()]);
        let mut found = SortSubstitution::default();
        assert!(pattern.matches(&target, &mut found));
        assert_eq!(found[&f], Sort::new(Head::Map, vec![Sort::int()]));
        assert_eq!(pattern.substitute(&found), target);
    }

    #[test]
    fn a_variable_matches_one_sort_only() {
        let a = Sort::variable(Variable::new("a", 0));
        let target = Sort::function(Sort::int(), Sort::bool());
        assert!(!Sort::function(a.clone(), a).matches(&target, &mut SortSubstitution::default()));
    }
}
