//! A walk over the tree, which keeps the hypotheses equal to those at one node.

use logic::{System, Term, UnknownId};
use rustc_hash::FxHashMap;
use smt::Session;

use crate::eliminate::Elimination;
use crate::expand::substitution;
use crate::hypotheses::Hypotheses;
use crate::ple;
use crate::tree::{Kind, NodeId, ROOT, Tree, applications, as_unknown, replace_unknowns};

pub(crate) struct Context<'a, 's> {
    pub(crate) tree: &'a Tree,
    pub(crate) known: Hypotheses<'a, 's>,
    pub(crate) elimination: Elimination,
    /// The current solution of each cut unknown. One that is absent is false.
    pub(crate) solutions: FxHashMap<UnknownId, Cut>,
    /// How many goals have failed even with the sizes of sets and the values of bit vectors.
    pub(crate) costly_failures: usize,
    expanded: FxHashMap<NodeId, Term>,
    frames: Vec<Frame>,
}

pub(crate) struct Cut {
    /// Those that the unknown declares, and then one for each term in its scope.
    pub(crate) parameters: Vec<Term>,
    pub(crate) conjuncts: Vec<Term>,
}

/// One scope of the hypotheses.
struct Frame {
    /// The last node whose hypothesis it holds.
    node: NodeId,
    unknowns: Vec<UnknownId>,
}

impl<'a, 's> Context<'a, 's> {
    pub(crate) fn new(
        system: &'a System,
        tree: &'a Tree,
        elimination: Elimination,
        session: &'a mut Session<'s>,
    ) -> Self {
        let (solutions, costly_failures, expanded, frames) = Default::default();
        let known = Hypotheses::new(system, session);
        Context { tree, known, elimination, solutions, costly_failures, expanded, frames }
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
            self.known.assume(&solved);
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
        self.known.set_detached(true);
        self.known.push();
        let system = self.known.system;
        for goal in self
            .tree
            .goals
            .iter()
            .filter(|_| !system.options.ple)
            .filter_map(|goal| self.tree.term(*goal))
        {
            self.known.ground.expect_measures(&system.theory, goal);
        }
        let result = work(self);
        self.move_to(ROOT);
        self.known.pop();
        self.known.set_detached(false);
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
        ple::anticipate(&mut self.known);
        self.known.push();
        self.frames.push(Frame { node: ROOT, unknowns: Vec::new() });
    }

    fn pop(&mut self) {
        if self.frames.pop().is_some() {
            self.known.pop();
        }
    }
}
