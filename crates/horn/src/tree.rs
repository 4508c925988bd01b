//! The constraints as a tree in which each statement hangs from the last binder or hypothesis.

use std::cell::Cell;
use std::collections::BTreeMap;

use logic::{Block, ObligationId, Operator, Statement, System, Term, UnknownId};

/// Nodes are numbered in the order of the statements, so a parent is less than its children.
pub(crate) type NodeId = usize;

pub(crate) const ROOT: NodeId = 0;

pub(crate) enum Kind {
    Declare(Term),
    Infer,
    Assume(Term),
    Flow(Term),
    Require(Term, ObligationId),
}

pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) parent: NodeId,
    /// How many of its children lead to a goal.
    pub(crate) branches: usize,
    is_needed: bool,
    is_proved: Cell<bool>,
}

impl Node {
    fn new(kind: Kind, parent: NodeId) -> Node {
        Node { kind, parent, branches: 0, is_needed: false, is_proved: Cell::new(false) }
    }
}

pub(crate) struct Unknown {
    pub(crate) node: NodeId,
    pub(crate) parameters: Vec<Term>,
    pub(crate) flows: Vec<NodeId>,
    /// Whether some goal depends on it.
    pub(crate) is_needed: bool,
}

pub(crate) struct Tree {
    pub(crate) nodes: Vec<Node>,
    pub(crate) unknowns: BTreeMap<UnknownId, Unknown>,
    pub(crate) goals: Vec<NodeId>,
}

impl Tree {
    pub(crate) fn new(system: &System) -> Tree {
        let root = Node { is_needed: true, ..Node::new(Kind::Infer, ROOT) };
        let mut tree = Tree { nodes: vec![root], unknowns: BTreeMap::new(), goals: Vec::new() };
        tree.add(&system.constraints, ROOT);
        if !system.observed.is_empty() {
            tree.goals.clear();
        }
        tree.mark_needed(&system.observed);
        tree
    }

    pub(crate) fn mark_proved(&self, goal: NodeId) {
        self.nodes[goal].is_proved.set(true);
    }

    pub(crate) fn open_goals(&self) -> Vec<NodeId> {
        self.goals.iter().copied().filter(|goal| !self.nodes[*goal].is_proved.get()).collect()
    }

    pub(crate) fn open_obligations(&self) -> Vec<ObligationId> {
        let obligation = |node: &Node| match node.kind {
            Kind::Require(_, obligation) if !node.is_proved.get() => Some(obligation),
            _ => None,
        };
        self.nodes.iter().filter_map(obligation).collect()
    }

    /// The unknowns that only they depend on are then no longer needed. Tells whether there was any.
    pub(crate) fn drop_proved_goals(&mut self) -> bool {
        let open = self.open_goals();
        if open.len() == self.goals.len() {
            return false;
        }
        for node in &mut self.nodes {
            (node.is_needed, node.branches) = (false, 0);
        }
        self.nodes[ROOT].is_needed = true;
        self.unknowns.values_mut().for_each(|unknown| unknown.is_needed = false);
        self.goals = open;
        self.mark_needed(&[]);
        true
    }

    /// The open goals, in runs that have the same hypotheses.
    pub(crate) fn sibling_goals(&self) -> Vec<Vec<NodeId>> {
        let are_siblings =
            |one: &NodeId, next: &NodeId| self.nodes[*one].parent == self.nodes[*next].parent;
        self.open_goals().chunk_by(are_siblings).map(<[NodeId]>::to_vec).collect()
    }

    /// Those of each statement count apart.
    pub(crate) fn has_more_terms_than(&self, bound: usize) -> bool {
        let mut count = 0;
        for term in (0..self.nodes.len()).filter_map(|node| self.term(node)) {
            term.walk(&mut |_| {
                count += 1;
                count <= bound
            });
        }
        count > bound
    }

    pub(crate) fn needed_unknowns(&self) -> usize {
        self.unknowns.values().filter(|unknown| unknown.is_needed).count()
    }

    fn add(&mut self, block: &Block, mut parent: NodeId) {
        for statement in block {
            let id = self.nodes.len();
            let kind = match statement {
                Statement::Scope(inner) => {
                    self.add(inner, parent);
                    continue;
                }
                Statement::Declare(variable, sort) => {
                    Kind::Declare(Term::variable(variable.clone(), sort.clone()))
                }
                Statement::Assume(fact) => Kind::Assume(fact.clone()),
                Statement::Infer(unknown) => {
                    let parameters = unknown
                        .parameters
                        .iter()
                        .map(|(parameter, sort)| Term::variable(parameter.clone(), sort.clone()));
                    let entry = Unknown {
                        node: id,
                        parameters: parameters.collect(),
                        flows: Vec::new(),
                        is_needed: false,
                    };
                    self.unknowns.insert(unknown.id, entry);
                    Kind::Infer
                }
                Statement::Flow(application) => {
                    let unknown = as_unknown(application)
                        .and_then(|(unknown, _)| self.unknowns.get_mut(&unknown));
                    // To drop the flow would make the unknown too strong, and prove too much.
                    unknown.expect("a flow comes after its unknown").flows.push(id);
                    Kind::Flow(application.clone())
                }
                Statement::Require(goal, obligation) => {
                    self.goals.push(id);
                    Kind::Require(goal.clone(), *obligation)
                }
            };
            let is_leaf = matches!(kind, Kind::Flow(_) | Kind::Require(..));
            self.nodes.push(Node::new(kind, parent));
            if !is_leaf {
                parent = id;
            }
        }
    }

    fn mark_needed(&mut self, observed: &[UnknownId]) {
        let (mut nodes, mut unknowns) = (self.goals.clone(), observed.to_vec());
        loop {
            while let Some(id) = nodes.pop() {
                if !std::mem::replace(&mut self.nodes[id].is_needed, true) {
                    if let Kind::Assume(fact) = &self.nodes[id].kind {
                        unknowns.extend(
                            applications(fact).iter().filter_map(as_unknown).map(|(id, _)| id),
                        );
                    }
                    let parent = self.nodes[id].parent;
                    self.nodes[parent].branches += 1;
                    nodes.push(parent);
                }
            }
            let Some(id) = unknowns.pop() else { return };
            if let Some(unknown) = self.unknowns.get_mut(&id).filter(|unknown| !unknown.is_needed) {
                unknown.is_needed = true;
                nodes.extend(&unknown.flows);
            }
        }
    }

    /// The ancestors of `node` that come after `top`, innermost first.
    pub(crate) fn ancestors(&self, node: NodeId, top: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(self.nodes[node].parent), |id| Some(self.nodes[*id].parent))
            .take_while(move |id| *id > top)
    }

    /// The variables in scope at `node`, innermost first.
    pub(crate) fn variables_at(&self, node: NodeId) -> impl Iterator<Item = &Term> {
        self.ancestors(node, ROOT).filter_map(|id| match &self.nodes[id].kind {
            Kind::Declare(variable) => Some(variable),
            _ => None,
        })
    }

    /// The term of a hypothesis, flow or goal.
    pub(crate) fn term(&self, node: NodeId) -> Option<&Term> {
        match &self.nodes[node].kind {
            Kind::Assume(term) | Kind::Flow(term) | Kind::Require(term, _) => Some(term),
            Kind::Declare(_) | Kind::Infer => None,
        }
    }
}

pub(crate) fn as_unknown(term: &Term) -> Option<(UnknownId, &[Term])> {
    match term.as_apply()? {
        (Operator::Unknown(id), operands) => Some((*id, operands)),
        _ => None,
    }
}

/// The applications of unknowns in a term.
pub(crate) fn applications(term: &Term) -> Vec<Term> {
    let mut found = Vec::new();
    if term.has_unknowns() {
        term.walk(&mut |part| {
            found.extend(as_unknown(part).map(|_| part.clone()));
            part.has_unknowns()
        });
    }
    found
}

pub(crate) fn replace_unknowns(
    term: &Term,
    replace: &mut impl FnMut(UnknownId, &[Term]) -> Term,
) -> Term {
    match as_unknown(term) {
        Some((id, operands)) => replace(id, operands),
        None if term.has_unknowns() => term.map_children(|child| replace_unknowns(child, replace)),
        None => term.clone(),
    }
}
