//! Terms, and the ways to take them apart.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use crate::{Callee, Digest, Operator, Sort, Variable};

/// A sorted term. Equality and hashing take constant time, and ignore the names of bound variables.
#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    kind: TermKind,
    sort: Sort,
    digest: Digest,
    summary: Summary,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TermKind {
    Variable(Variable),
    /// The variable of the binder this many binders further out.
    Bound(u32),
    Bool(bool),
    /// A whole number at any numeric sort or sort variable, or a `Char`.
    Int(BigInt),
    Real(BigRational),
    Apply(Operator, Vec<Term>),
    Lambda(Binder),
    /// Occurs only in hypotheses, where it states a bound on abstract refinements.
    Forall(Binder),
}

/// One bound variable and its scope. Use [`Binder::open`] to get at the body.
#[derive(Clone, Debug)]
pub struct Binder {
    pub name: SmolStr,
    pub sort: Sort,
    pub body: Term,
}

/// What lets a traversal skip a subterm without entering it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Summary {
    /// A Bloom filter of the free term and predicate variables.
    pub(crate) variables: u64,
    /// How many enclosing binders the term refers to.
    pub(crate) loose: u32,
    pub(crate) has_sort_variables: bool,
    has_unknowns: bool,
}

pub(crate) fn variable_bit(variable: &Variable) -> u64 {
    let first = variable.name.bytes().next().unwrap_or(0);
    1 << (variable.index.wrapping_add(u32::from(first) * 7) % 64)
}

impl Term {
    /// Builds exactly this term. [`Term::apply`] and its relatives also simplify.
    pub fn new(kind: TermKind, sort: Sort) -> Term {
        let digest = Digest::of(&(&kind, &sort));
        let mut summary =
            Summary { has_sort_variables: sort.has_variables(), ..Summary::default() };
        match &kind {
            TermKind::Variable(variable) => summary.variables = variable_bit(variable),
            TermKind::Bound(distance) => summary.loose = distance + 1,
            TermKind::Bool(_) | TermKind::Int(_) | TermKind::Real(_) => {}
            TermKind::Apply(operator, operands) => {
                match operator {
                    Operator::Predicate(variable) => summary.variables = variable_bit(variable),
                    Operator::Unknown(_) => summary.has_unknowns = true,
                    Operator::Call(callee) => {
                        summary.has_sort_variables |= callee.sorts.iter().any(Sort::has_variables);
                    }
                    _ => {}
                }
                operands.iter().for_each(|operand| summary.absorb(operand.summary()));
            }
            TermKind::Lambda(binder) | TermKind::Forall(binder) => {
                summary.absorb(binder.body.summary());
                summary.loose = summary.loose.saturating_sub(1);
                summary.has_sort_variables |= binder.sort.has_variables();
            }
        }
        Term(Arc::new(Node { kind, sort, digest, summary }))
    }

    pub fn kind(&self) -> &TermKind {
        &self.0.kind
    }

    pub fn sort(&self) -> &Sort {
        &self.0.sort
    }

    pub fn digest(&self) -> Digest {
        self.0.digest
    }

    pub(crate) fn summary(&self) -> Summary {
        self.0.summary
    }

    pub fn has_unknowns(&self) -> bool {
        self.summary().has_unknowns
    }

    /// Whether the term refers to a binder around it.
    pub fn is_open(&self) -> bool {
        self.summary().loose > 0
    }

    pub fn is_true(&self) -> bool {
        *self.kind() == TermKind::Bool(true)
    }

    pub fn is_false(&self) -> bool {
        *self.kind() == TermKind::Bool(false)
    }

    pub fn as_variable(&self) -> Option<&Variable> {
        match self.kind() {
            TermKind::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    pub fn as_int(&self) -> Option<&BigInt> {
        match self.kind() {
            TermKind::Int(value) => Some(value),
            _ => None,
        }
    }

    pub fn is_number_literal(&self) -> bool {
        matches!(self.kind(), TermKind::Int(_) | TermKind::Real(_))
    }

    /// Whether it asks which constructor built a value.
    pub fn is_test(&self) -> bool {
        matches!(self.as_apply(), Some((Operator::Test(_), _)))
    }

    pub fn as_apply(&self) -> Option<(&Operator, &[Term])> {
        match self.kind() {
            TermKind::Apply(operator, operands) => Some((operator, operands)),
            _ => None,
        }
    }

    /// The callee and arguments of a call that has all of its arguments.
    pub fn as_call(&self) -> Option<(&Callee, &[Term])> {
        match self.as_apply()? {
            (Operator::Call(callee), operands) if operands.len() == callee.arity => {
                Some((callee, operands))
            }
            _ => None,
        }
    }

    pub fn as_equality(&self) -> Option<(&Term, &Term)> {
        match self.as_apply()? {
            (Operator::Equal, [left, right]) => Some((left, right)),
            _ => None,
        }
    }

    /// The parts of a conjunction. `true` has none.
    pub fn conjuncts(&self) -> &[Term] {
        match self.kind() {
            TermKind::Bool(true) => &[],
            TermKind::Apply(Operator::And, operands) => operands,
            _ => std::slice::from_ref(self),
        }
    }

    /// The operands of an application, or the (open) body of a binder.
    pub fn children(&self) -> &[Term] {
        match self.kind() {
            TermKind::Apply(_, operands) => operands,
            TermKind::Lambda(binder) | TermKind::Forall(binder) => {
                std::slice::from_ref(&binder.body)
            }
            _ => &[],
        }
    }

    /// Calls `visit` once on each distinct subterm, parents first, and enters those for which it
    /// returns true.
    pub fn walk(&self, visit: &mut impl FnMut(&Term) -> bool) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![self];
        while let Some(term) = pending.pop() {
            if seen.insert(term.digest()) && visit(term) {
                pending.extend(term.children().iter().rev());
            }
        }
    }

    /// The free variables, as terms, in order of first occurrence.
    pub fn free_variables(&self) -> Vec<Term> {
        let mut found = Vec::new();
        self.walk(&mut |term| {
            if term.as_variable().is_some() {
                found.push(term.clone());
            }
            term.summary().variables != 0
        });
        found
    }

    /// Whether this term or predicate variable occurs free.
    pub fn mentions(&self, variable: &Variable) -> bool {
        let bit = variable_bit(variable);
        if self.summary().variables & bit == 0 {
            return false;
        }
        let mut found = false;
        self.walk(&mut |term| {
            found |= matches!(term.kind(),
                TermKind::Variable(name) | TermKind::Apply(Operator::Predicate(name), _)
                    if name == variable);
            !found && term.summary().variables & bit != 0
        });
        found
    }
}

impl Summary {
    fn absorb(&mut self, other: Summary) {
        self.variables |= other.variables;
        self.loose = self.loose.max(other.loose);
        self.has_sort_variables |= other.has_sort_variables;
        self.has_unknowns |= other.has_unknowns;
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.digest() == other.digest()
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.digest().hash(state);
    }
}

impl PartialEq for Binder {
    fn eq(&self, other: &Binder) -> bool {
        self.sort == other.sort && self.body == other.body
    }
}

impl Eq for Binder {}

impl Hash for Binder {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.sort, &self.body).hash(state);
    }
}
