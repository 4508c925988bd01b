//! Keeps the solver's assertions equal to the hypotheses at one node of the tree.

use indexmap::{IndexMap, IndexSet};
use logic::{Operator, System, Term, TermKind, UnknownId};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smt::Session;

use crate::congruence::{self, Congruence};
use crate::distill;
use crate::eliminate::Elimination;
use crate::expand::substitution;
use crate::ground::{Ground, Mark};
use crate::inline::Inliner;
use crate::ple::{self, Progress};
use crate::tree::{Kind, NodeId, ROOT, Tree, applications, as_unknown, replace_unknowns};

pub(crate) struct Context<'a, 's> {
    pub(crate) system: &'a System,
    pub(crate) tree: &'a Tree,
    pub(crate) session: &'a mut Session<'s>,
    pub(crate) elimination: Elimination,
    /// The current solution of each cut unknown. One that is absent is false.
    pub(crate) solutions: FxHashMap<UnknownId, Cut>,
    pub(crate) ground: Ground,
    pub(crate) inliner: Inliner<'a>,
    /// For evaluation: what a term is known to equal.
    pub(crate) equals: IndexMap<Term, Term, FxBuildHasher>,
    /// Whether the hypotheses are kept from the solver, which then gets only distilled questions.
    is_detached: bool,
    /// Only while detached, or under PLE, which asks about many guards.
    congruence: Option<Congruence<'a>>,
    pub(crate) progress: Progress,
    /// The body of each call that has been unfolded, on whichever path.
    pub(crate) bodies: FxHashMap<Term, Option<Term>>,
    /// How many goals have failed even with the sizes of sets and the values of bit vectors.
    pub(crate) costly_failures: usize,
    facts: IndexSet<Term, FxBuildHasher>,
    expanded: FxHashMap<NodeId, Term>,
    frames: Vec<Frame>,
}

pub(crate) struct Cut {
    /// The unknown's own, and then one for each term in its scope.
    pub(crate) parameters: Vec<Term>,
    pub(crate) conjuncts: Vec<Term>,
}

struct Frame {
    /// The last node whose hypothesis it holds.
    node: NodeId,
    unknowns: Vec<UnknownId>,
    ground: Mark,
    facts: usize,
    equals: usize,
    congruence: Option<congruence::Mark>,
    progress: Progress,
}

impl<'a, 's> Context<'a, 's> {
    pub(crate) fn new(
        system: &'a System,
        tree: &'a Tree,
        elimination: Elimination,
        session: &'a mut Session<'s>,
    ) -> Self {
        let (solutions, ground, equals, facts, expanded, frames) = Default::default();
        let inliner = Inliner::new(&system.theory);
        Context {
            system,
            tree,
            session,
            elimination,
            solutions,
            ground,
            inliner,
            equals,
            congruence: system.options.ple.then(|| Congruence::new(&system.theory)),
            progress: Progress::default(),
            bodies: FxHashMap::default(),
            is_detached: false,

            costly_failures: 0,
            facts,
            expanded,
            frames,
        }
    }

    /// Assumes exactly what is known at a flow or a goal.
    pub(crate) fn move_to(&mut self, leaf: NodeId) {
        let (mut node, mut missing) = (self.tree.nodes[leaf].parent, Vec::new());
        loop {
            match self.frames.last().map_or(ROOT, |frame| frame.node).cmp(&node) {
                std::cmp::Ordering::Equal => break,
                std::cmp::Ordering::Greater => self.pop(),
                std::cmp::Ordering::Less => {
                    missing.push(node);
                    node = self.tree.nodes[node].parent;
                }
            }
        }
        let mut is_open = false;
        for &node in missing.iter().rev() {
            if !is_open {
                self.push();
            }
            let hypothesis = self.hypothesis(node);
            let unknowns = applications(&hypothesis);
            if let Some(frame) = self.frames.last_mut() {
                frame.node = node;
                frame.unknowns.extend(unknowns.iter().filter_map(as_unknown).map(|(id, _)| id));
            }
            let solved =
                replace_unknowns(&hypothesis, &mut |id, operands| match self.solutions.get(&id) {
                    Some(cut) => substitution(&cut.parameters, operands)
                        .apply(&Term::and(cut.conjuncts.iter().cloned())),
                    None => Term::bool(false),
                });
            self.assume(&solved);
            is_open = self.tree.nodes[node].branches <= 1;
        }
    }

    fn hypothesis(&mut self, node: NodeId) -> Term {
        match &self.tree.nodes[node].kind {
            Kind::Assume(fact) if fact.has_unknowns() => {
                self.expanded.entry(node).or_insert_with(|| self.elimination.expand(fact)).clone()
            }
            Kind::Assume(fact) => fact.clone(),
            _ => Term::bool(true),
        }
    }

    /// The cut unknowns that the current hypotheses use.
    pub(crate) fn unknowns(&self) -> impl Iterator<Item = UnknownId> {
        self.frames.iter().flat_map(|frame| &frame.unknowns).copied()
    }

    /// Drops the hypotheses that used an earlier solution of this unknown.
    pub(crate) fn forget(&mut self, unknown: UnknownId) {
        let stale = self.frames.iter().position(|frame| frame.unknowns.contains(&unknown));
        (stale.unwrap_or(self.frames.len())..self.frames.len()).for_each(|_| self.pop());
    }

    /// Runs `work` from the root and back, with the hypotheses kept from the solver.
    pub(crate) fn detached<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.move_to(ROOT);
        let outer = self.congruence.replace(Congruence::new(&self.system.theory));
        self.is_detached = true;
        let ground = self.ground.mark();
        if !self.system.options.ple {
            for goal in self.tree.goals.iter().filter_map(|goal| self.tree.term(*goal)) {
                self.ground.expect_measures(&self.system.theory, goal);
            }
        }
        let result = work(self);
        self.move_to(ROOT);
        self.ground.undo(ground);
        (self.congruence, self.is_detached) = (outer, false);
        result
    }

    /// Runs `work`, and then drops what it assumed.
    pub(crate) fn briefly<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.push();
        let result = work(self);
        self.pop();
        result
    }

    fn push(&mut self) {
        ple::anticipate(self);
        self.session.push();
        let (ground, facts, equals) = (self.ground.mark(), self.facts.len(), self.equals.len());
        self.frames.push(Frame {
            node: ROOT,
            unknowns: Vec::new(),
            ground,
            facts,
            equals,
            congruence: self.congruence.as_ref().map(Congruence::mark),
            progress: self.progress.clone(),
        });
    }

    fn pop(&mut self) {
        if let Some(frame) = self.frames.pop() {
            self.session.pop();
            self.ground.undo(frame.ground);
            self.facts.truncate(frame.facts);
            self.equals.truncate(frame.equals);
            self.progress = frame.progress;
            if let Some((congruence, mark)) = self.congruence.as_mut().zip(frame.congruence) {
                congruence.undo(mark);
            }
        }
    }

    pub(crate) fn assume(&mut self, fact: &Term) {
        let fact = self.inliner.expand(fact);
        self.assert(&fact);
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
                && self.congruence.as_mut().and_then(|it| it.truth(conjunct)) != Some(true)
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
        let tests = tests.filter(|test| matches!(test.as_apply(), Some((Operator::Test(_), _))));
        let mut variables = tests.flat_map(Term::free_variables);
        variables.any(|variable| variable.as_variable().is_some_and(|own| term.mentions(own)))
    }

    /// Points from the side that says less to the side that says more.
    fn equate(&mut self, left: &Term, right: &Term) {
        let (left, right) = (self.resolve(left), self.resolve(right));
        if left == right || left.sort() != right.sort() {
            return;
        }
        match (left.as_apply(), right.as_apply()) {
            (
                Some((Operator::Construct(own), fields)),
                Some((Operator::Construct(other), others)),
            ) => {
                if own == other && self.system.options.dependent_case {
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
