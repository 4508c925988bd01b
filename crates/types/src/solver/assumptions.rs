//! The tree of given constraints: a node for each signature or matched constructor with a context.

use hir::ClassId;

use super::variables::MODULE_LEVEL;
use crate::ty::{Predicate, Type};

#[derive(Clone, Copy)]
pub(super) struct GivensId(usize);

struct Givens {
    parent: Option<GivensId>,
    classes: Vec<(ClassId, Vec<Type>)>,
    /// Variables, families and quantified constraints.
    others: Vec<Type>,
    rewrites: Vec<(Type, Type)>,
    /// Equalities about metas, which become rewrites once those are solved.
    undecided: Vec<(Type, Type)>,
    /// The level of the innermost equality, here or in a parent.
    equality_level: u32,
    /// Whether the implicit parameters of the parents are out of reach.
    hides_implicit: bool,
}

#[derive(Default)]
pub(super) struct Assumptions(Vec<Givens>);

impl Assumptions {
    /// Adds a node under `parent`. Its equalities start as undecided.
    pub(super) fn push(
        &mut self,
        parent: Option<GivensId>,
        level: u32,
        context: Vec<Predicate>,
        hides_implicit: bool,
    ) -> GivensId {
        let (classes, others, rewrites, undecided) = Default::default();
        let equality_level = self.equality_level(parent);
        let mut givens =
            Givens { parent, classes, others, rewrites, undecided, equality_level, hides_implicit };
        for predicate in context {
            match predicate {
                Predicate::Class(class, arguments) => givens.classes.push((class, arguments)),
                Predicate::Other(ty) => givens.others.push(ty),
                Predicate::Equal(left, right) => {
                    givens.equality_level = level;
                    givens.undecided.push((left, right));
                }
            }
        }
        self.0.push(givens);
        GivensId(self.0.len() - 1)
    }

    /// A node and its ancestors, innermost first.
    pub(super) fn enclosing(&self, from: Option<GivensId>) -> impl Iterator<Item = GivensId> {
        std::iter::successors(from, |id| self.0[id.0].parent)
    }

    pub(super) fn equality_level(&self, at: Option<GivensId>) -> u32 {
        at.map_or(MODULE_LEVEL, |id| self.0[id.0].equality_level)
    }

    pub(super) fn classes(&self, id: GivensId) -> &[(ClassId, Vec<Type>)] {
        &self.0[id.0].classes
    }

    pub(super) fn others(&self, id: GivensId) -> &[Type] {
        &self.0[id.0].others
    }

    pub(super) fn rewrites(&self, id: GivensId) -> &[(Type, Type)] {
        &self.0[id.0].rewrites
    }

    pub(super) fn hides_implicit(&self, id: GivensId) -> bool {
        self.0[id.0].hides_implicit
    }

    pub(super) fn has_undecided(&self, id: GivensId) -> bool {
        !self.0[id.0].undecided.is_empty()
    }

    pub(super) fn take_undecided(&mut self, id: GivensId) -> Vec<(Type, Type)> {
        std::mem::take(&mut self.0[id.0].undecided)
    }

    pub(super) fn postpone(&mut self, id: GivensId, left: Type, right: Type) {
        self.0[id.0].undecided.push((left, right));
    }

    pub(super) fn add_rewrite(&mut self, id: GivensId, from: Type, to: Type) {
        self.0[id.0].rewrites.push((from, to));
    }
}
