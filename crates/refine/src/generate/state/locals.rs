//! The typing environment Γ: what each local variable is bound to.

use hir::ValueId;
use limits::effort;
use logic::Term;

use types::{Binding, ExprId, LocalId};

use super::definitions::DefinitionId;
use super::frame::Frame;
use super::scoped::{Mark, ScopedMap, Undone};
use crate::generate::value::Value;

type Key = (ValueId, LocalId);

#[derive(Default)]
pub(crate) struct Locals {
    bound: ScopedMap<Key, Bound>,
    /// How many bindings have been postponed.
    postponements: usize,

    /// The postponed locals that this path has bound, each with the entry that it replaced.
    demanded: Vec<(Key, Bound)>,
}

#[derive(Clone)]
pub(crate) enum Bound {
    Value(Value),
    /// A `lazyvar`, which is checked at each use.
    Deferred(ExprId),
    /// A lazy binding, which is checked at its first use on each path.
    Postponed(Postponed),
    Definition(DefinitionId),
}

#[derive(Clone)]
pub(crate) struct Postponed {
    pub(crate) binding: Binding,
    /// Stands for the local on every path, so that two uses are known to be one value.
    variable: Term,
}

/// The entries of one postponed binding, from before a path bound it.
pub(crate) struct Waiting(Vec<(Key, Bound)>);

impl Locals {
    pub(crate) fn get(&self, frame: &Frame<'_>, local: LocalId) -> Option<&Bound> {
        self.bound.get(&(frame.owner, local))
    }

    pub(crate) fn bind(&mut self, frame: &Frame<'_>, local: LocalId, bound: Bound) {
        self.bound.insert((frame.owner, local), bound);
    }

    /// The value of a local that is bound on this path, and is known to return.
    pub(crate) fn evaluated(&self, frame: &Frame<'_>, local: LocalId) -> Option<Value> {
        match self.get(frame, local)? {
            Bound::Value(value) if value.is_total() => Some(value.clone()),
            _ => None,
        }
    }

    /// Notes that the local returns only if the condition holds.
    pub(crate) fn returns_only_if(&mut self, frame: &Frame<'_>, local: LocalId, condition: &Term) {
        if let Some(Bound::Value(value)) = self.get(frame, local) {
            let returns = Term::and([condition.clone(), value.returns.clone()]);
            self.bind(frame, local, Bound::Value(Value { returns, ..value.clone() }));
        }
    }

    pub(crate) fn can_postpone(&self) -> bool {
        self.postponements < effort::POSTPONEMENTS
    }

    pub(crate) fn has_postponed(&self) -> bool {
        self.postponements > 0
    }

    /// Postpones a binding. `declare` makes the variable that stands for each of its locals.
    pub(crate) fn postpone(
        &mut self,
        frame: &Frame<'_>,
        binding: Binding,
        mut declare: impl FnMut(LocalId) -> Term,
    ) {
        for local in frame.body.bound_by(binding) {
            let variable = declare(local);
            self.bind(frame, local, Bound::Postponed(Postponed { binding, variable }));
        }
        self.postponements += 1;
    }

    /// The variable that stands for a postponed local.
    pub(crate) fn reserved_variable(&self, frame: &Frame<'_>, local: LocalId) -> Option<Term> {
        match self.get(frame, local)? {
            Bound::Postponed(postponed) => Some(postponed.variable.clone()),
            _ => None,
        }
    }

    pub(crate) fn waiting(&self, frame: &Frame<'_>, binding: Binding) -> Waiting {
        let keys = frame.body.bound_by(binding).into_iter().map(|local| (frame.owner, local));
        Waiting(keys.filter_map(|key| Some((key, self.bound.get(&key)?.clone()))).collect())
    }

    /// Notes that this path has bound these locals, so that `release` can postpone them again.
    pub(crate) fn note_demanded(&mut self, waiting: Waiting) {
        self.demanded.extend(waiting.0);
    }

    pub(crate) fn demanded_count(&self) -> usize {
        self.demanded.len()
    }

    /// Postpones again all but the first `count` demanded locals, whose facts go out of scope.
    pub(crate) fn release(&mut self, count: usize) {
        self.demanded.drain(count..).for_each(|(key, waiting)| self.bound.insert(key, waiting));
    }

    pub(crate) fn mark(&self) -> Mark {
        self.bound.mark()
    }

    /// Makes the environment what it was at the mark.
    pub(crate) fn rewind(&mut self, mark: Mark) -> Undone<Key, Bound> {
        self.bound.rewind(mark)
    }

    pub(crate) fn replay(&mut self, undone: Undone<Key, Bound>) {
        self.bound.replay(undone);
    }
}
