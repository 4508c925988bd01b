//! What the hypotheses imply with no search: congruence closure over constructors and literals
//! (Nelson and Oppen), with unit propagation through the connectives.
//!
//! The solver proves a true claim quickly, but is slow to find a model for a false one. Most guards
//! of reflected functions are decided here, so it is seldom asked. What is not known here may
//! still hold.

mod classes;

use logic::{Operator, Sort, Symbol, Term, TermKind, Theory, Variable};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::classes::Mark;
use self::classes::{Classes, FALSE, NodeId, TRUE};
use crate::ground::is_bare;

pub(crate) struct Congruence<'a> {
    theory: &'a Theory,
    classes: Classes,
    /// A number for each operator at each result sort.
    heads: FxHashMap<(Operator, Sort), usize>,
}

impl<'a> Congruence<'a> {
    pub(crate) fn new(theory: &'a Theory) -> Self {
        Congruence { theory, classes: Classes::new(), heads: FxHashMap::default() }
    }

    pub(crate) fn mark(&self) -> Mark {
        self.classes.mark()
    }

    pub(crate) fn undo(&mut self, mark: Mark) {
        self.classes.undo(mark);
    }

    pub(crate) fn assume(&mut self, fact: &Term) {
        let node = self.add(fact);
        self.set(node, true);
        self.propagate();
    }

    pub(crate) fn is_contradictory(&self) -> bool {
        self.classes.is_contradictory()
    }

    /// `None` if that takes search, or is not decided at all.
    pub(crate) fn truth(&mut self, formula: &Term) -> Option<bool> {
        let node = self.add(formula);
        self.propagate();
        self.truth_of(node)
    }

    /// The literal that the term equals, or else a variable for all the terms that it equals.
    pub(crate) fn stand_in(&mut self, term: &Term) -> Term {
        let node = self.add(term);
        self.propagate();
        let literal = self.truth_of(node).map(Term::bool).or(self.classes.number(node).cloned());
        literal.unwrap_or_else(|| {
            // No name in the source has a space in it.
            let class = Variable::new("class of", self.classes.root(node) as u32);
            Term::variable(class, term.sort().clone())
        })
    }

    /// A term that applies the same operator to equal operands. It may be the term itself.
    pub(crate) fn congruent(&self, term: &Term) -> Option<&Term> {
        Some(self.classes.term(self.classes.congruent(self.classes.find(term)?)?))
    }

    pub(crate) fn is_data(&self, sort: &Sort) -> bool {
        self.theory.data_type_of(sort).is_some()
    }

    fn add(&mut self, term: &Term) -> NodeId {
        if let Some(node) = self.classes.find(term) {
            return node;
        }
        let Some((operator, operands)) = term.as_apply() else {
            return self.classes.add(term, 0, Vec::new());
        };
        let children = operands.iter().map(|operand| self.add(operand)).collect();
        // A law about an operand may have brought the term itself.
        if let Some(node) = self.classes.find(term) {
            return node;
        }
        let count = self.heads.len();
        let head = *self.heads.entry((operator.clone(), term.sort().clone())).or_insert(count);
        let node = self.classes.add(term, head, children);
        if let Some(synonym) = synonym(operator, operands) {
            let synonym = self.add(&synonym);
            self.classes.merge(node, synonym);
        }
        if let Some(law) = self.reconstruction(term) {
            let law = self.add(&law);
            self.set(law, true);
        }
        node
    }

    /// For `C (field 1 of x) (field 2 of x)`: that it is `x`, if `C` built `x`. An existential field
    /// may have been selected at another sort than it has.
    fn reconstruction(&self, built: &Term) -> Option<Term> {
        let (Operator::Construct(name), fields) = built.as_apply()? else { return None };
        let (Operator::Select(..), [subject]) = fields.first()?.as_apply()? else { return None };
        let data =
            self.theory.data_type_of(built.sort()).filter(|_| subject.sort() == built.sort())?;
        let constructor = data.constructors.iter().find(|constructor| constructor.name == *name)?;
        let sorts = data.field_sorts(constructor, built.sort()).into_iter().enumerate();
        let selections = sorts.map(|(index, sort)| subject.select(name.clone(), index, sort));
        let is_plain = !constructor.fields.iter().any(|field| data.is_existential(field));
        (is_plain && selections.eq(fields.iter().cloned()))
            .then(|| subject.is_built_by(name.clone()).implies(&subject.equals(built)))
    }

    fn propagate(&mut self) {
        while let Some(node) = self.classes.next_changed() {
            self.apply_rules(node);
        }
    }

    fn truth_of(&self, node: NodeId) -> Option<bool> {
        match self.classes.root(node) {
            TRUE => Some(true),
            FALSE => Some(false),
            _ => None,
        }
    }

    fn set(&mut self, node: NodeId, truth: bool) {
        self.classes.merge(node, if truth { TRUE } else { FALSE });
    }

    /// Draws what follows from the meaning of the node's operator.
    fn apply_rules(&mut self, node: NodeId) {
        let (term, children) = (self.classes.term(node).clone(), self.classes.children(node));
        let Some((operator, _)) = term.as_apply() else { return };
        match (operator, &children[..]) {
            (Operator::Call(_) | Operator::Construct(_), _) => {}
            (Operator::Not, &[operand]) => {
                for (from, to) in [(node, operand), (operand, node)] {
                    self.truth_of(from).into_iter().for_each(|truth| self.set(to, !truth));
                }
            }
            (Operator::Or, _) => self.clause((node, true), children.iter().map(|&id| (id, true))),
            (Operator::And, _) => {
                self.clause((node, false), children.iter().map(|&id| (id, false)))
            }
            (Operator::Implies, &[premise, conclusion]) => {
                self.clause((node, true), [(premise, false), (conclusion, true)].into_iter())
            }
            (Operator::IfThenElse, &[condition, then, otherwise]) => {
                if let Some(truth) = self.truth_of(condition) {
                    self.classes.merge(node, if truth { then } else { otherwise });
                }
            }
            (Operator::Equal, &[left, right]) => self.equality(node, left, right),
            (Operator::Test(constructor), &[subject]) => self.test(node, constructor, subject),
            (Operator::Select(constructor, index), &[subject]) => {
                if let Some(field) = self.classes.field(subject, constructor, *index) {
                    self.classes.merge(node, field);
                }
            }
            (_, &[left, right]) => self.fold(node, operator, [left, right]),
            _ => {}
        }
    }

    /// The literal `whole` holds just if one of `literals` does. A literal is a node and a truth.
    fn clause(
        &mut self,
        whole: (NodeId, bool),
        literals: impl Iterator<Item = (NodeId, bool)> + Clone,
    ) {
        let holds = |(node, truth): (NodeId, bool)| self.truth_of(node).map(|known| known == truth);
        if literals.clone().any(|literal| holds(literal) == Some(true)) {
            return self.set(whole.0, whole.1);
        }
        let open: Vec<_> = literals.filter(|literal| holds(*literal).is_none()).collect();
        match (holds(whole), &open[..]) {
            (_, []) => self.set(whole.0, !whole.1),
            (Some(true), &[(last, truth)]) => self.set(last, truth),
            (Some(false), _) => open.iter().for_each(|&(node, truth)| self.set(node, !truth)),
            _ => {}
        }
    }

    fn equality(&mut self, node: NodeId, left: NodeId, right: NodeId) {
        if self.classes.root(left) == self.classes.root(right) {
            self.set(node, true);
        } else if self.classes.are_apart(left, right) {
            self.set(node, false);
        }
        match self.truth_of(node) {
            Some(true) => self.classes.merge(left, right),
            Some(false) => {
                for (from, to) in [(left, right), (right, left)] {
                    self.truth_of(from).into_iter().for_each(|truth| self.set(to, !truth));
                }
            }
            None => {}
        }
    }

    fn test(&mut self, node: NodeId, constructor: &Symbol, subject: NodeId) {
        match (self.classes.constructor(subject), self.truth_of(node)) {
            (Some(known), _) => self.set(node, known == constructor),
            (None, Some(true)) => self.classes.learn_constructor(subject, node),
            (None, Some(false)) => {
                if let Some(last) = self.last_constructor(subject) {
                    let test = self.add(&self.classes.term(subject).is_built_by(last));
                    self.set(test, true);
                }
            }
            (None, None) => {}
        }
    }

    /// The one constructor that failed tests leave.
    fn last_constructor(&self, subject: NodeId) -> Option<Symbol> {
        let data = self.theory.data_type_of(self.classes.term(subject).sort())?;
        let failed = self.classes.users(subject).filter(|user| self.truth_of(*user) == Some(false));
        let excluded: FxHashSet<&Symbol> = failed
            .filter_map(|user| match self.classes.term(user).as_apply()? {
                (Operator::Test(constructor), _) => Some(constructor),
                _ => None,
            })
            .collect();
        let mut left =
            data.constructors.iter().filter(|constructor| !excluded.contains(&constructor.name));
        left.next().filter(|_| left.next().is_none()).map(|constructor| constructor.name.clone())
    }

    /// Arithmetic and comparison of two whole numbers that are known.
    fn fold(&mut self, node: NodeId, operator: &Operator, operands: [NodeId; 2]) {
        let [Some(left), Some(right)] = operands.map(|operand| self.classes.number(operand)) else {
            return;
        };
        let (operands, sort) = (vec![left.clone(), right.clone()], self.classes.term(node).sort());
        let result = Term::apply(operator.clone(), operands, sort.clone());
        if matches!(result.kind(), TermKind::Int(_) | TermKind::Bool(_)) {
            let result = self.add(&result);
            self.classes.merge(node, result);
        }
    }
}

/// The same formula, in the operators that have rules.
fn synonym(operator: &Operator, operands: &[Term]) -> Option<Term> {
    match (operator, operands) {
        (Operator::NotEqual, [left, right]) => Some(left.equals(right).negated()),
        (Operator::Equal, [value, bare] | [bare, value])
            if is_bare(bare) && value.sort() == bare.sort() =>
        {
            let (Operator::Construct(constructor), _) = bare.as_apply()? else { return None };
            Some(value.is_built_by(constructor.clone()))
        }
        _ => None,
    }
}
