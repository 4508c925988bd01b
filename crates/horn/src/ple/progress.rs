//! What evaluation has done so far, which each scope of the hypotheses saves.

use logic::Term;

/// A call, and what is left of its body after the guards decided so far.
#[derive(Clone)]
pub(super) struct Stuck {
    pub(super) call: Term,
    pub(super) body: Term,
    pub(super) depth: u32,
}

/// How far evaluation has come on a path.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    /// How many of the terms in sight have been looked at.
    pub(super) seen: usize,
    /// How many unfoldings or rewrites led to each of the terms in sight.
    pub(super) depths: Vec<(u32, u32)>,
    pub(super) stuck: Vec<Stuck>,
    /// Applications of functions that are not yet known.
    pub(super) invocations: Vec<(Term, u32)>,
}

impl Progress {
    /// Those that calls are stuck on.
    pub(crate) fn guards(&self) -> impl Iterator<Item = &Term> {
        self.stuck.iter().filter_map(|stuck| stuck.body.children().first())
    }
}
