//! Classes of equal terms, closed under congruence and the injectivity of constructors. Every
//! change can be undone, to follow the solver's scopes.

use std::collections::hash_map::Entry;
use std::rc::Rc;

use indexmap::IndexMap;
use logic::{Operator, Symbol, Term, TermKind};
use rustc_hash::{FxBuildHasher, FxHashMap};

pub(super) type NodeId = usize;

/// These two stay the roots of their classes.
pub(super) const TRUE: NodeId = 0;
pub(super) const FALSE: NodeId = 1;

/// An operator's number, and then the classes of its operands.
type Signature = Vec<usize>;

pub(super) struct Classes {
    nodes: IndexMap<Term, Node, FxBuildHasher>,
    signatures: FxHashMap<Signature, NodeId>,
    trail: Vec<Change>,
    /// The nodes whose class, or that of an operand, has changed.
    changed: Vec<NodeId>,
    is_contradictory: bool,
}

struct Node {
    head: usize,
    children: Rc<[NodeId]>,
    users: Vec<NodeId>,
    root: NodeId,
    /// The members of a class form a ring.
    next: NodeId,
    /// Of the class, at its root.
    size: usize,
    form: Form,
    is_queued: bool,
}

/// What is known of the head of a class's value. A later variant says more.
#[derive(Clone, Copy)]
enum Form {
    Unknown,
    /// This test of it holds.
    Tested(NodeId),
    /// This member is a literal, or applies a constructor.
    Built(NodeId),
}

enum Change {
    Added,
    Signed(Signature),
    Merged { absorbed: NodeId, root: NodeId },
    Formed { root: NodeId, before: Form },
    Contradicted,
}

#[derive(Clone, Copy)]
pub(crate) struct Mark(usize);

impl Classes {
    pub(super) fn new() -> Classes {
        let (nodes, signatures, trail, changed) = Default::default();
        let mut classes = Classes { nodes, signatures, trail, changed, is_contradictory: false };
        for truth in [true, false] {
            classes.add(&Term::bool(truth), 0, Vec::new());
        }
        classes
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.trail.len())
    }

    pub(super) fn undo(&mut self, Mark(length): Mark) {
        for node in self.changed.drain(..) {
            self.nodes[node].is_queued = false;
        }
        for change in self.trail.split_off(length).into_iter().rev() {
            match change {
                Change::Added => {
                    let Some((_, node)) = self.nodes.pop() else { continue };
                    node.children.iter().for_each(|child| _ = self.nodes[*child].users.pop());
                }
                Change::Signed(signature) => _ = self.signatures.remove(&signature),
                Change::Merged { absorbed, root } => {
                    self.splice(absorbed, root);
                    self.nodes[root].size -= self.nodes[absorbed].size;
                    self.set_root(absorbed, absorbed);
                }
                Change::Formed { root, before } => self.nodes[root].form = before,
                Change::Contradicted => self.is_contradictory = false,
            }
        }
    }

    pub(super) fn find(&self, term: &Term) -> Option<NodeId> {
        self.nodes.get_index_of(term)
    }

    pub(super) fn add(&mut self, term: &Term, head: usize, children: Vec<NodeId>) -> NodeId {
        let id = self.nodes.len();
        children.iter().for_each(|child| self.nodes[*child].users.push(id));
        let form = match term.kind() {
            TermKind::Bool(_) | TermKind::Int(_) | TermKind::Apply(Operator::Construct(_), _) => {
                Form::Built(id)
            }
            _ => Form::Unknown,
        };
        let (children, users) = (children.into(), Vec::new());
        let node =
            Node { head, children, users, root: id, next: id, size: 1, form, is_queued: false };
        self.nodes.insert(term.clone(), node);
        self.trail.push(Change::Added);
        self.enqueue(id);
        id
    }

    pub(super) fn is_contradictory(&self) -> bool {
        self.is_contradictory
    }

    pub(super) fn term(&self, node: NodeId) -> &Term {
        self.nodes.get_index(node).expect("a node outlives what refers to it").0
    }

    pub(super) fn children(&self, node: NodeId) -> Rc<[NodeId]> {
        self.nodes[node].children.clone()
    }

    pub(super) fn root(&self, node: NodeId) -> NodeId {
        self.nodes[node].root
    }

    /// The applications to any member of the node's class.
    pub(super) fn users(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.members(node).flat_map(|member| self.nodes[member].users.iter().copied())
    }

    pub(super) fn constructor(&self, node: NodeId) -> Option<&Symbol> {
        let (Form::Tested(witness) | Form::Built(witness)) = self.form(node) else { return None };
        match self.term(witness).as_apply()? {
            (Operator::Construct(constructor) | Operator::Test(constructor), _) => {
                Some(constructor)
            }
            _ => None,
        }
    }

    pub(super) fn field(&self, node: NodeId, constructor: &Symbol, index: usize) -> Option<NodeId> {
        let built = self.built(node).filter(|_| self.constructor(node) == Some(constructor))?;
        self.nodes[built].children.get(index).copied()
    }

    pub(super) fn number(&self, node: NodeId) -> Option<&Term> {
        Some(self.term(self.built(node)?)).filter(|term| term.as_int().is_some())
    }

    /// Whether the two have different constructors, or are different numbers or truths.
    pub(super) fn are_apart(&self, left: NodeId, right: NodeId) -> bool {
        let [left, right] = [left, right].map(|node| self.root(node));
        let numbers = self.number(left).zip(self.number(right));
        let constructors = self.constructor(left).zip(self.constructor(right));
        (left.min(right), left.max(right)) == (TRUE, FALSE)
            || (self.term(left).sort() == self.term(right).sort()
                && (numbers.is_some_and(|(left, right)| left != right)
                    || constructors.is_some_and(|(left, right)| left != right)))
    }

    pub(super) fn learn_constructor(&mut self, subject: NodeId, test: NodeId) {
        self.set_form(self.root(subject), Form::Tested(test));
    }

    /// Terms of different sorts stay apart, as a number does from the real that it equals.
    pub(super) fn merge(&mut self, left: NodeId, right: NodeId) {
        let mut pairs = vec![(left, right)];
        while let Some((left, right)) = pairs.pop() {
            let [left, right] = [left, right].map(|node| self.root(node));
            if left == right || self.term(left).sort() != self.term(right).sort() {
                continue;
            }
            if self.are_apart(left, right) {
                if !std::mem::replace(&mut self.is_contradictory, true) {
                    self.trail.push(Change::Contradicted);
                }
                return;
            }
            if let (Some(left), Some(right)) = (self.built(left), self.built(right)) {
                let [left, right] = [left, right].map(|built| &self.nodes[built].children);
                pairs.extend(left.iter().copied().zip(right.iter().copied()));
            }
            let weight = |root: NodeId| (root <= FALSE, self.nodes[root].size);
            let (absorbed, root) =
                if weight(left) < weight(right) { (left, right) } else { (right, left) };
            self.absorb(absorbed, root);
        }
    }

    /// A node that rules may apply to anew. It has been merged with those congruent to it.
    pub(super) fn next_changed(&mut self) -> Option<NodeId> {
        let node = self.changed.pop()?;
        self.nodes[node].is_queued = false;
        let Some(signature) = self.signature(node) else { return Some(node) };
        match self.signatures.entry(signature) {
            Entry::Occupied(entry) => {
                let congruent = *entry.get();
                self.merge(node, congruent);
            }
            Entry::Vacant(entry) => {
                self.trail.push(Change::Signed(entry.key().clone()));
                entry.insert(node);
            }
        }
        Some(node)
    }

    /// The node that stands for all applications of this one's operator to equal operands.
    pub(super) fn congruent(&self, node: NodeId) -> Option<NodeId> {
        self.signatures.get(&self.signature(node)?).copied()
    }

    fn signature(&self, node: NodeId) -> Option<Signature> {
        let (operator, _) = self.term(node).as_apply()?;
        let operands = self.nodes[node].children.iter().map(|child| self.root(*child));
        let mut signature: Signature =
            [self.nodes[node].head].into_iter().chain(operands).collect();
        if *operator == Operator::Equal {
            signature[1..].sort_unstable();
        }
        Some(signature)
    }

    fn absorb(&mut self, absorbed: NodeId, root: NodeId) {
        match (self.form(absorbed), self.form(root)) {
            (form @ Form::Built(_), Form::Unknown | Form::Tested(_))
            | (form @ Form::Tested(_), Form::Unknown) => self.set_form(root, form),
            _ => {}
        }
        self.enqueue_class(absorbed);
        self.set_root(absorbed, root);
        self.splice(absorbed, root);
        self.nodes[root].size += self.nodes[absorbed].size;
        self.trail.push(Change::Merged { absorbed, root });
    }

    fn set_form(&mut self, root: NodeId, form: Form) {
        let before = std::mem::replace(&mut self.nodes[root].form, form);
        self.trail.push(Change::Formed { root, before });
        self.enqueue_class(root);
    }

    fn form(&self, node: NodeId) -> Form {
        self.nodes[self.root(node)].form
    }

    fn built(&self, node: NodeId) -> Option<NodeId> {
        match self.form(node) {
            Form::Built(built) => Some(built),
            Form::Unknown | Form::Tested(_) => None,
        }
    }

    fn members(&self, first: NodeId) -> impl Iterator<Item = NodeId> {
        let next = move |member: &NodeId| Some(self.nodes[*member].next).filter(|id| *id != first);
        std::iter::successors(Some(first), next)
    }

    fn set_root(&mut self, class: NodeId, root: NodeId) {
        for member in self.members(class).collect::<Vec<_>>() {
            self.nodes[member].root = root;
        }
    }

    /// Joins two rings, or parts them again.
    fn splice(&mut self, left: NodeId, right: NodeId) {
        (self.nodes[left].next, self.nodes[right].next) =
            (self.nodes[right].next, self.nodes[left].next);
    }

    fn enqueue_class(&mut self, class: NodeId) {
        for node in self.members(class).chain(self.users(class)).collect::<Vec<_>>() {
            self.enqueue(node);
        }
    }

    fn enqueue(&mut self, node: NodeId) {
        if !std::mem::replace(&mut self.nodes[node].is_queued, true) {
            self.changed.push(node);
        }
    }
}
