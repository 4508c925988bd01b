//! No proof rests on itself.
//!
//! A function's proof needs the signatures of what it calls, and a circle of calls is induction,
//! which the check of termination justifies. But equations, postconditions and rewrite rules hold
//! wherever a name is mentioned, so a proof can use one whose own proof uses it in turn. Such a
//! fact is admitted only if its prover comes earlier in an order that respects calls.

use hir::{Db, ValueId};
use indexmap::IndexSet;
use logic::Symbol;
use spec::LogicItem;

use crate::generate::top_level::member::unrestricted_warrants;
use crate::termination::{ends_everywhere, recurs_only_through_lazy};
use crate::unit::unit_of;
use crate::{Unit, Warrant};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Need {
    /// The signature of a callee, which cannot be withheld.
    Call,
    Axiom,
    /// A rewrite rule. Every function of the module may use it, so it is withheld first to break a
    /// cycle.
    Rule,
}

/// Whether the unit may use this fact.
pub(crate) fn admits(db: &dyn Db, unit: Unit, warrant: &Warrant) -> bool {
    let members = unit.cohort(db);
    let comes_first = |prover: ValueId, member: &ValueId| {
        prover != *member
            && (!reached(db, prover, Need::Rule).contains(member)
                || rank(db, prover) < rank(db, *member))
    };
    need_of(warrant) == Need::Call
        || provers(db, unit, warrant).all(|prover| {
            !members.contains(&prover) && members.iter().all(|member| comes_first(prover, member))
        })
}

fn need_of(warrant: &Warrant) -> Need {
    match warrant {
        Warrant::Equation(_) | Warrant::Postcondition(_) => Need::Axiom,
        Warrant::Rewrite(_) => Need::Rule,
        _ => Need::Call,
    }
}

/// The values of this module whose proofs establish the fact. Imported ones are left out, as they
/// cannot depend on this module.
fn provers(db: &dyn Db, unit: Unit, warrant: &Warrant) -> impl Iterator<Item = ValueId> {
    let module = unit.module(db);
    let needs_proof = match warrant {
        Warrant::Equation(LogicItem::Value(value)) => {
            let is_trusted_to_end = || {
                !hir::options(db, module).termination
                    || spec::flags(db, *value).lazy
                    || recurs_only_through_lazy(db, *value)
            };
            value.file(db) == module && !is_trusted_to_end() && !ends_everywhere(db, *value)
        }
        // The equations of a written measure need no prover, as their form shows that they end.
        Warrant::Equation(_) => false,
        _ => true,
    };
    let all = if needs_proof { warrant.provers(db, module) } else { Vec::new() };
    all.into_iter().filter(move |prover| prover.file(db) == module)
}

/// The edges `(member, need, prover)` of the graph of proofs, before any fact is withheld.
#[salsa::tracked(returns(deref))]
fn needs(db: &dyn Db, unit: Unit) -> Vec<(ValueId, Need, ValueId)> {
    let cited = unrestricted_warrants(db, unit);
    let edges = cited.iter().flat_map(|(member, warrant)| {
        provers(db, unit, warrant).map(|prover| (*member, need_of(warrant), prover))
    });
    edges.collect::<IndexSet<_>>().into_iter().collect()
}

/// The value, and the proofs that it transitively depends on, along edges up to `weakest`.
#[salsa::tracked]
fn reached(db: &dyn Db, value: ValueId, weakest: Need) -> IndexSet<ValueId> {
    let (mut found, mut next) = (IndexSet::from([value]), 0);
    while let Some(&user) = found.get_index(next) {
        next += 1;
        let edges = unit_of(db, user).map_or(&[][..], |unit| needs(db, unit));
        let edges = edges.iter().filter(|(member, need, _)| *member == user && *need <= weakest);
        found.extend(edges.map(|(_, _, prover)| *prover));
    }
    found
}

/// The place of a value in the order of proofs. A callee's is never higher than its caller's, and
/// is equal only within a circle of calls.
#[salsa::tracked]
fn rank(db: &dyn Db, value: ValueId) -> (usize, usize, Vec<Symbol>) {
    let mut called: Vec<_> = reached(db, value, Need::Call)
        .iter()
        .map(|callee| spec::value_symbol(db, *callee))
        .collect();
    called.sort();
    (reached(db, value, Need::Axiom).len(), called.len(), called)
}
