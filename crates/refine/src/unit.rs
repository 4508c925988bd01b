//! Splits a module into the units that are verified on their own.

use hir::{Db, SourceFile, ValueId, ValueKind};
use indexmap::IndexMap;
use limits::effort;
use petgraph::algo::kosaraju_scc;
use rustc_hash::FxHashMap;

use crate::claims::claim_of;
use crate::groups::{call_graph, connected};
use crate::inferred::is_inferred;

/// One function, with those whose types are inferred from it. Functions that call each other are one
/// unit, unless each has a specification and they are not too many.
#[salsa::interned(unsafe(no_lifetime), revisions = usize::MAX, debug)]
pub struct Unit {
    #[returns(copy)]
    pub module: SourceFile,
    /// By name, so that moving a declaration changes nothing.
    #[returns(deref)]
    pub members: Vec<ValueId>,
    /// The members, and the functions of other units that they are recursive with. The unit may use
    /// their specifications only as hypotheses of induction.
    #[returns(deref)]
    pub(crate) cohort: Vec<ValueId>,
}

/// In the source order of their first members.
#[salsa::tracked(returns(deref))]
pub fn units(db: &dyn Db, module: SourceFile) -> Vec<Unit> {
    let needs_checking = |value: &ValueId| match value.kind(db) {
        ValueKind::Field(_) => {
            hir::annotations_of(db, module, hir::Target::Value(*value)).signature().is_some()
        }
        _ => value.has_body(db),
    };
    let mut values: Vec<_> =
        hir::values(db, module).iter().copied().filter(needs_checking).collect();
    values.extend(hir::matchers(db, module));
    values.extend(hir::annotations(db, module).iter().filter_map(|&id| claim_of(db, id)));
    let graph = call_graph(db, &values);
    let cycles = kosaraju_scc(&graph);
    let recursive = cycles
        .iter()
        .flat_map(|cycle| cycle.windows(2))
        .map(|pair| (pair[0].index(), pair[1].index()));
    let calls = graph.raw_edges().iter().map(|edge| (edge.source().index(), edge.target().index()));
    let inferred = calls.filter(|&(_, callee)| is_inferred(db, values[callee]));
    let labels = connected(values.len(), recursive.chain(inferred));
    let mut units: IndexMap<usize, Vec<ValueId>> = IndexMap::new();
    for (index, value) in values.iter().enumerate() {
        units.entry(labels[index]).or_default().push(*value);
    }
    let intern = |mut members: Vec<ValueId>| {
        members.sort_by_cached_key(|member| spec::value_symbol(db, *member));
        let is_specified = |member: &ValueId| {
            !is_inferred(db, *member)
                && spec::signature(db, module, *member).status == spec::Status::Checked
        };
        if !(2..=effort::SEPARATE_FUNCTIONS).contains(&members.len())
            || !members.iter().all(is_specified)
        {
            return vec![Unit::new(db, module, members.clone(), members)];
        }
        members.iter().map(|member| Unit::new(db, module, vec![*member], members.clone())).collect()
    };
    let mut units: Vec<Unit> = units.into_values().flat_map(intern).collect();
    let positions: FxHashMap<ValueId, usize> = values.iter().copied().zip(0..).collect();
    units.sort_by_cached_key(|unit| unit.members(db).iter().map(|member| positions[member]).min());
    units
}

#[salsa::tracked(returns(copy))]
pub fn unit_of(db: &dyn Db, value: ValueId) -> Option<Unit> {
    units_by_member(db, value.file(db)).get(&value).copied()
}

#[salsa::tracked]
fn units_by_member(db: &dyn Db, module: SourceFile) -> IndexMap<ValueId, Unit> {
    let members =
        |unit: &Unit| unit.members(db).iter().map(|member| (*member, *unit)).collect::<Vec<_>>();
    units(db, module).iter().flat_map(members).collect()
}
