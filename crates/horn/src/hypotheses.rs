//! A stack of hypotheses, kept alike in the solver, the congruence closure and the terms in sight.

use indexmap::{IndexMap, IndexSet};
use logic::{Operator, System, Term, TermKind};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smt::Session;

use crate::congruence::{self, Congruence};
use crate::distill;
use crate::ground::{self, Ground};
use crate::inline::Inliner;
use crate::ple::progress::Progress;

pub(crate) struct Hypotheses<'a, 's> {
    pub(crate) system: &'a System,
    pub(crate) session: &'a mut Session<'s>,
    pub(crate) ground: Ground,
    pub(crate) inliner: Inliner<'a>,
    /// For evaluation: what a term is known to equal.
    pub(crate) equals: IndexMap<Term, Term, FxBuildHasher>,
    pub(crate) progress: Progress,
    /// The body of each call that has been unfolded, on whichever path.
    pub(crate) bodies: FxHashMap<Term, Option<Term>>,
    /// Whether they are kept from the solver, which then gets only distilled questions.
    is_detached: bool,
    /// Only while detached, or under PLE, which asks about many guards.
    congruence: Option<Congruence<'a>>,
    facts: IndexSet<Term, FxBuildHasher>,
    scopes: Vec<Scope>,
}

/// What to go back to.
struct Scope {
    ground: ground::Mark,
    facts: usize,
    equals: usize,
    congruence: Option<congruence::Mark>,
    progress: Progress,
}

impl<'a, 's> Hypotheses<'a, 's> {
    pub(crate) fn new(system: &'a System, session: &'a mut Session<'s>) -> Self {
        let (ground, equals, progress, bodies, facts, scopes) = Default::default();
        let inliner = Inliner::new(&system.theory);
        let congruence = system.options.ple.then(|| Congruence::new(&system.theory));
        Hypotheses {
            system,
            session,
            ground,
            inliner,
            equals,
            progress,
            bodies,
            is_detached: false,
            congruence,
            facts,
            scopes,
        }
    }

    /// Only while no fact is assumed, or the solver and the closure would hold different facts.
    pub(crate) fn set_detached(&mut self, is_detached: bool) {
        assert!(self.facts.is_empty(), "the solver would miss some hypotheses");
        let has_congruence = is_detached || self.system.options.ple;
        self.congruence = has_congruence.then(|| Congruence::new(&self.system.theory));
        self.is_detached = is_detached;
        self.ground.spares_wide_types = is_detached && !self.system.options.ple;
    }

    /// Runs `work`, and then drops what it assumed.
    pub(crate) fn briefly<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.push();
        let result = work(self);
        self.pop();
        result
    }

    pub(crate) fn push(&mut self) {
        self.session.push();
        self.scopes.push(Scope {
            ground: self.ground.mark(),
            facts: self.facts.len(),
            equals: self.equals.len(),
            congruence: self.congruence.as_ref().map(Congruence::mark),
            progress: self.progress.clone(),
        });
    }

    pub(crate) fn pop(&mut self) {
        let Some(scope) = self.scopes.pop() else { return };
        self.session.pop();
        self.ground.undo(scope.ground);
        self.facts.truncate(scope.facts);
        self.equals.truncate(scope.equals);
        self.progress = scope.progress;
        if let Some((congruence, mark)) = self.congruence.as_mut().zip(scope.congruence) {
            congruence.undo(mark);
        }
    }

    pub(crate) fn assume(&mut self, fact: &Term) {
        let fact = self.inliner.expand(fact);
        self.assert(&fact);
        for conjunct in fact.conjuncts() {
            self.ground.add_assumed_case(&self.system.theory, conjunct);
        }
        self.note(&fact, 0);
    }

    /// Assumes the instances of axioms that a term, free of inline calls, calls for.
    pub(crate) fn note(&mut self, term: &Term, generation: u8) {
        let theory = &self.system.theory;
        self.ground.note(theory, term, generation);
        while let Some((instance, generation)) = self.ground.next_instance() {
            let instance = self.inliner.expand(&instance);
            self.assert(&instance);
            self.ground.note(theory, &instance, generation);
        }
    }

    fn assert(&mut self, fact: &Term) {
        for conjunct in fact.conjuncts() {
            if !self.facts.insert(conjunct.clone()) {
                continue;
            }

            if !self.is_detached
                && self.congruence.as_mut().and_then(|congruence| congruence.truth(conjunct))
                    != Some(true)
            {
                self.session.assume(conjunct);
            }
            self.learn(conjunct);
            match conjunct.as_apply() {
                Some((Operator::Equal, [left, right])) if self.system.evaluates() => {
                    self.equate(left, right)
                }
                Some((Operator::Implies, [premise, conclusion])) if self.is_evident(premise) => {
                    self.assert(conclusion)
                }
                _ => {}
            }
        }
    }

    /// Takes note of a fact that the solver has, or that follows from those it has.
    pub(crate) fn learn(&mut self, fact: &Term) {
        self.congruence.iter_mut().for_each(|congruence| congruence.assume(fact));
    }

    /// The truth of a formula, if it follows from the hypotheses with no search.
    pub(crate) fn truth(&mut self, formula: &Term) -> Option<bool> {
        if self.is_evident(formula) {
            return Some(true);
        }
        match &mut self.congruence {
            Some(congruence) => congruence.truth(formula),
            None => self.is_evident(&formula.negated()).then_some(false),
        }
    }

    /// Whether a term that came into sight earlier is the same but for equal operands.
    pub(crate) fn repeats_earlier_term(&self, term: &Term) -> bool {
        let twin = self.congruence.as_ref().and_then(|congruence| congruence.congruent(term));
        let position = |term| self.ground.terms.get_index_of(term);
        twin.and_then(position).zip(position(term)).is_some_and(|(twin, term)| twin < term)
    }

    /// Whether the solver proves the goal from the arithmetic and the sets that bear on it.
    pub(crate) fn proves_distilled(&mut self, goal: &Term) -> smt::Result<bool> {
        let Some(congruence) = &mut self.congruence else { return Ok(false) };
        match distill::question(congruence, self.facts.iter(), goal) {
            Some(question) => Ok(self.session.check_assuming(&question)? == smt::Answer::Unsat),
            None => Ok(false),
        }
    }

    /// Draws the conclusions of guarded facts whose guards were assumed after them.
    pub(crate) fn discharge_premises(&mut self) {
        for fact in self.facts.clone() {
            if let Some((Operator::Implies, [premise, conclusion])) = fact.as_apply()
                && self.is_evident(premise)
            {
                self.assert(conclusion);
            }
        }
    }

    /// Whether `term` mentions a value that some pattern has failed to match.
    pub(crate) fn is_examined(&self, term: &Term) -> bool {
        let failures =
            self.facts.iter().filter(|fact| matches!(fact.as_apply(), Some((Operator::Not, _))));
        let tests = failures.flat_map(Term::children).flat_map(Term::conjuncts);
        let tests = tests.filter(|test| test.is_test());
        let mut variables = tests.flat_map(Term::free_variables);
        variables.any(|variable| variable.as_variable().is_some_and(|name| term.mentions(name)))
    }

    /// Points from the side that says less to the side that says more.
    fn equate(&mut self, left: &Term, right: &Term) {
        let (left, right) = (self.resolve(left), self.resolve(right));
        if left == right || left.sort() != right.sort() {
            return;
        }
        match (left.as_apply(), right.as_apply()) {
            (
                Some((Operator::Construct(constructor), fields)),
                Some((Operator::Construct(other), others)),
            ) => {
                if constructor == other && self.system.options.dependent_case {
                    fields.iter().zip(others).for_each(|(left, right)| self.equate(left, right));
                }
            }
            _ if is_value(&left) && is_value(&right) => {}
            _ if is_value(&left)
                || (right.as_variable().is_some() && left.as_variable().is_none()) =>
            {
                self.equals.insert(right, left);
            }
            _ => drop(self.equals.insert(left, right)),
        }
    }

    /// The most telling term that this one is known to equal.
    pub(crate) fn resolve(&self, term: &Term) -> Term {
        std::iter::successors(Some(term), |term| self.equals.get(*term))
            .last()
            .unwrap_or(term)
            .clone()
    }

    pub(crate) fn facts(&self) -> impl Iterator<Item = &Term> {
        self.facts.iter()
    }

    /// Whether the goal is among the hypotheses, or they include `false`.
    pub(crate) fn is_evident(&self, goal: &Term) -> bool {
        goal.conjuncts().iter().all(|part| self.facts.contains(part)) || self.is_contradictory()
    }

    pub(crate) fn is_contradictory(&self) -> bool {
        self.facts.contains(&Term::bool(false))
            || self.congruence.as_ref().is_some_and(Congruence::is_contradictory)
    }
}

/// Whether a term is evaluated as far as its head.
pub(crate) fn is_value(term: &Term) -> bool {
    match term.kind() {
        TermKind::Variable(_) | TermKind::Bound(_) | TermKind::Forall(_) => false,
        TermKind::Apply(Operator::Call(callee), operands) => operands.len() < callee.arity,
        TermKind::Apply(operator, _) => matches!(operator, Operator::Construct(_)),
        TermKind::Bool(_) | TermKind::Int(_) | TermKind::Real(_) | TermKind::Lambda(_) => true,
    }
}
