//! A small question that stands for a goal: only the arithmetic and the sets that bear on it.
//!
//! Calls, constructors and fields become one variable for each class of equal terms, and what
//! holds only for some constructor of a value is left out. The question is more general than the
//! goal and has fewer hypotheses, so its proof is one of the goal.

use indexmap::IndexSet;
use logic::{Operator, Term, TermKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::congruence::Congruence;

/// Formulas that have no model if the goal holds for reasons of arithmetic and sets alone. `None` if
/// it plainly does not.
pub(crate) fn question<'t>(
    congruence: &mut Congruence<'_>,
    hypotheses: impl Iterator<Item = &'t Term>,
    goal: &Term,
) -> Option<Vec<Term>> {
    let mut arguments = Vec::new();
    goal.walk(&mut |part| {
        if let Some((Operator::Invoke, [_, argument])) = part.as_apply()
            && !argument.is_open()
        {
            arguments.push(argument.clone());
        }
        true
    });
    let mut distiller = Distiller { congruence, arguments, done: FxHashMap::default() };
    let denial = distiller.generalize(goal).negated();
    let mut facts = IndexSet::new();
    hypotheses.for_each(|hypothesis| distiller.collect(hypothesis, &mut facts));
    let mut formulas = connected(&denial, facts);
    if formulas.is_empty()
        && denial.free_variables().iter().all(|variable| variable.sort().is_bool())
    {
        return None;
    }
    formulas.push(denial);
    Some(formulas)
}

struct Distiller<'c, 'a> {
    congruence: &'c mut Congruence<'a>,
    /// What the goal applies function values to. Quantified facts are stated of these.
    arguments: Vec<Term>,
    done: FxHashMap<Term, Term>,
}

impl Distiller<'_, '_> {
    fn collect(&mut self, hypothesis: &Term, facts: &mut IndexSet<Term>) {
        for conjunct in hypothesis.conjuncts() {
            if let Some((Operator::Implies, [premise, conclusion])) = conjunct.as_apply() {
                match self.congruence.truth(premise) {
                    Some(true) => {
                        self.collect(conclusion, facts);
                        continue;
                    }
                    Some(false) => continue,
                    None if premise.conjuncts().iter().any(|part| self.is_open_test(part)) => {
                        continue;
                    }
                    None => {}
                }
            }
            if let TermKind::Forall(binder) = conjunct.kind() {
                let fitting =
                    self.arguments.iter().filter(|argument| *argument.sort() == binder.sort);
                let instances = Term::and(fitting.map(|argument| binder.open(argument)));
                self.collect(&instances, facts);
            }
            facts.extend(self.generalize(conjunct).conjuncts().iter().cloned());
        }
    }

    fn is_open_test(&mut self, formula: &Term) -> bool {
        formula.is_test() && self.congruence.truth(formula).is_none()
    }

    fn generalize(&mut self, term: &Term) -> Term {
        if let Some(general) = self.done.get(term) {
            return general.clone();
        }
        let general = match self.is_kept(term) {
            true => term.map_children(|child| self.generalize(child)),
            false => self.congruence.stand_in(term),
        };
        self.done.insert(term.clone(), general.clone());
        general
    }

    /// Whether the solver is to know the meaning of the term's head.
    fn is_kept(&self, term: &Term) -> bool {
        use Operator::*;
        let is_data = |operand: &Term| self.congruence.is_data(operand.sort());
        match term.as_apply() {
            Some((Call(_) | Construct(_) | Test(_) | Select(..) | Invoke | Predicate(_), _)) => {
                false
            }
            Some((Equal | NotEqual | IfThenElse, operands)) => !operands.iter().any(is_data),
            Some(_) => true,
            None => term.is_number_literal(),
        }
    }
}

/// The facts that share a variable with `start`, or with one that does.
fn connected(start: &Term, facts: IndexSet<Term>) -> Vec<Term> {
    let variables: Vec<Vec<Term>> = facts.iter().map(Term::free_variables).collect();
    let mut mentions: FxHashMap<&Term, Vec<usize>> = FxHashMap::default();
    for (position, variables) in variables.iter().enumerate() {
        variables.iter().for_each(|variable| mentions.entry(variable).or_default().push(position));
    }
    let (mut reached, mut pending) = (FxHashSet::default(), start.free_variables());
    let is_closed = pending.is_empty();
    while let Some(variable) = pending.pop() {
        for position in mentions.remove(&variable).into_iter().flatten() {
            if reached.insert(position) {
                pending.extend_from_slice(&variables[position]);
            }
        }
    }
    let kept =
        facts.iter().enumerate().filter(|(position, _)| is_closed || reached.contains(position));
    kept.map(|(_, fact)| fact.clone()).collect()
}
