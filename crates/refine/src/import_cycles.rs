//! Circles of proofs that pass through several modules, as a boot file allows.
//!
//! Termination and the order of proofs are checked within one module. With `f x = g x` in one and
//! `g x = f x` in another, each would prove any postcondition from the other's. So a function on
//! such a circle is left unchecked.

use hir::{Db, Item, Problem, ValueId, ValueKind};
use indexmap::IndexSet;

use crate::calls::references;
use crate::generate::top_level::member::unrestricted_warrants;
use crate::signatures::is_skipped;
use crate::unit::unit_of;
use crate::{Function, Status, Unit, UnitConstraints};

/// What stands in for the unit's constraints, if one of its members is on such a circle.
pub(crate) fn refusal(db: &dyn Db, unit: Unit) -> Option<UnitConstraints> {
    let (module, members) = (unit.module(db), unit.members(db));
    let cycle = hir::import_cycle(db, module);
    if cycle.len() == 1 || !hir::options(db, module).termination {
        return None;
    }
    let must_end = |member: &ValueId| !is_skipped(db, *member) && !spec::flags(db, *member).lazy;
    let find = |uses: Uses| {
        let mut checked = members.iter().copied().filter(must_end);
        checked.find_map(|member| Some((member, partner(db, member, uses)?)))
    };
    // Following warrants generates the constraints of every function reached, which is costly.
    // Without annotations they add nothing to the call graph.
    let is_annotated = || cycle.iter().any(|&file| !hir::annotations(db, file).is_empty());
    let (member, partner) =
        find(references).or_else(|| is_annotated().then(|| find(premises))?)?;
    let message = format!(
        "`{}` is not checked: it and `{}` of `{}` rest on each other, and termination is not \
         checked across modules",
        member.name(db),
        partner.name(db),
        hir::module_name(db, partner.file(db))
    );
    let item = match member.kind(db) {
        ValueKind::Claim(annotation) => Item::Annotation(annotation),
        ValueKind::Field(_) => Item::Signature(member),
        _ => Item::Body(member),
    };
    let function = |&value: &ValueId| {
        let status = if is_skipped(db, value) { Status::Trusted } else { Status::Unchecked };
        Function { value, status, parameters: Vec::new(), inferred: None }
    };
    Some(UnitConstraints {
        functions: members.iter().map(function).collect(),
        problems: vec![Problem::unsupported(item.name(), message)],
        ..UnitConstraints::default()
    })
}

type Uses = fn(&dyn Db, ValueId) -> &[ValueId];

/// A value of another module that `start` leads to, and that leads back to it.
fn partner(db: &dyn Db, start: ValueId, uses: Uses) -> Option<ValueId> {
    let (home, cycle) = (start.file(db), hir::import_cycle(db, start.file(db)));
    // Each value, with the first one of another module on the way to it.
    let (mut reached, mut next) = (IndexSet::from([(start, None)]), 0);
    while let Some(&(user, foreign)) = reached.get_index(next) {
        if user == start && foreign.is_some() {
            return foreign;
        }
        next += 1;
        for &used in uses(db, user).iter().filter(|used| cycle.contains(&used.file(db))) {
            let foreign = foreign.or((used.file(db) != home).then_some(used));
            reached.insert((used, foreign));
        }
    }
    None
}

/// What the value calls, and the provers of each fact that its unit could use.
#[salsa::tracked(returns(deref))]
fn premises(db: &dyn Db, value: ValueId) -> Vec<ValueId> {
    let provers = unit_of(db, value).into_iter().flat_map(|unit| provers(db, unit));
    references(db, value).iter().chain(provers).copied().collect()
}

#[salsa::tracked(returns(deref))]
fn provers(db: &dyn Db, unit: Unit) -> Vec<ValueId> {
    let warrants = unrestricted_warrants(db, unit);
    let provers = warrants.iter().flat_map(|(_, warrant)| warrant.provers(db, unit.module(db)));
    provers.collect::<IndexSet<_>>().into_iter().collect()
}
