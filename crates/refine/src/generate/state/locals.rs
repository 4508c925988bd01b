//! The typing environment Γ: what each local variable is bound to.

use hir::ValueId;
use limits::effort;
use logic::Term;
use rustc_hash::FxHashMap;
use types::{Binding, ExprId, LocalId};

use super::definitions::DefinitionId;
use super::frame::Frame;
use crate::generate::value::Value;

type Key = (ValueId, LocalId);

#[derive(Default)]
pub(crate) struct Locals {
    bound: FxHashMap<Key, Bound>,
    /// How many bindings have been postponed in this unit.
    postponements: usize,
    /// The postponed locals that are in scope, innermost last.
    postponed: Vec<Key>,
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

/// Entries of the environment that are kept to be put back later.
pub(crate) struct Saved(FxHashMap<Key, Bound>);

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
        if let Some(Bound::Value(value)) = self.bound.get_mut(&(frame.owner, local)) {
            value.returns = Term::and([condition.clone(), value.returns.clone()]);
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
            self.postponed.push((frame.owner, local));
        }
        self.postponements += 1;
    }

    pub(crate) fn postponed_count(&self) -> usize {
        self.postponed.len()
    }

    /// Ends the scope of the locals that were postponed since the counts were taken. Otherwise a
    /// second check of their code could demand them, with the variables of the first.
    pub(crate) fn forget(&mut self, postponed: usize, demanded: usize) {
        let ended = self.postponed.split_off(postponed);
        let mut later = self.demanded.split_off(demanded);
        later.retain(|(key, _)| !ended.contains(key));
        self.demanded.append(&mut later);
        for key in &ended {
            self.bound.remove(key);
        }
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
        self.bound.extend(self.demanded.drain(count..));
    }

    /// Empties the environment, for checking a body from its start. It may be the very body whose
    /// locals are in use, and must neither rebind nor demand those.
    pub(crate) fn save(&mut self) -> Saved {
        Saved(std::mem::take(&mut self.bound))
    }

    pub(crate) fn restore(&mut self, saved: Saved) {
        self.bound = saved.0;
    }
}
