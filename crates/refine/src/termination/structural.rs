//! Termination by the structure of arguments, with no solver.

use hir::{Db, SourceFile};
use limits::effort;

use super::member::{Member, Place};
use super::parts::calls;
use super::size_change::{self, Call, Change};

/// What the structure of arguments shows, in a group where it does not show everything.
#[derive(Default)]
pub(crate) struct Descent {
    /// The positions of parameters that no call makes larger, and some call takes apart.
    pub(crate) positions: Vec<usize>,
    /// The calls that take one of those parameters apart. Only finitely many of them can happen, so
    /// they need no metric.
    pub(crate) settled: Vec<Place>,
    /// Calls that cannot form an infinite chain among themselves. At these the metric may stay the
    /// same, but must not rise.
    pub(crate) shrinking: Vec<Place>,
}

/// Whether every cycle of calls in the group takes apart some argument.
pub(crate) fn is_structural(db: &dyn Db, module: SourceFile, group: &[Member<'_>]) -> bool {
    calls(db, module, group).is_some_and(|calls| terminates(&calls))
}

fn terminates(calls: &[(Place, Call)]) -> bool {
    size_change::terminates(&calls.iter().map(|(_, call)| call.clone()).collect::<Vec<_>>())
}

pub(crate) fn descent(db: &dyn Db, module: SourceFile, group: &[Member<'_>]) -> Descent {
    let (mut descent, mut shrinking) = (Descent::default(), Vec::new());
    let calls = calls(db, module, group).filter(|calls| calls.len() <= effort::RECURSIVE_CALLS);
    let mut calls = calls.unwrap_or_default();
    let change = |call: &Call, position| call.changes.get(&(position, position)).copied();
    while let Some(position) = calls.iter().filter(|_| group.len() == 1).find_map(|(_, call)| {
        call.changes.keys().map(|(from, _)| *from).find(|&position| {
            change(call, position) == Some(Change::Smaller)
                && calls.iter().all(|(_, other)| change(other, position).is_some())
        })
    }) {
        let settled =
            calls.extract_if(.., |(_, call)| change(call, position) == Some(Change::Smaller));
        descent.settled.extend(settled.map(|(place, _)| place));
        descent.positions.push(position);
    }
    for call in calls {
        if call.1.changes.values().any(|change| *change == Change::Smaller) {
            shrinking.push(call);
            if !terminates(&shrinking) {
                shrinking.pop();
            }
        }
    }
    Descent { shrinking: shrinking.into_iter().map(|(place, _)| place).collect(), ..descent }
}
