//! Which types hold each other. A way from a type back to itself stays among those, so the search for
//! one need not pass through all the other types that it holds.

use hir::{Db, SourceFile, TypeId};
use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashMap;
use spec::Variance;

use super::search::Search;

/// Labels the module's types, and those that a search from them reaches. Two have the same label
/// exactly if each leads to the other.
#[salsa::tracked]
pub(super) fn cycle_labels(db: &dyn Db, module: SourceFile) -> FxHashMap<TypeId, usize> {
    let mut types: IndexSet<TypeId> = hir::types(db, module).iter().copied().collect();
    let (mut graph, mut next) = (DiGraphMap::<usize, ()>::new(), 0);
    while let Some(&holder) = types.get_index(next) {
        graph.add_node(next);
        for (held, _) in Search::from_fields(db, holder, module, Variance::INVARIANT, &|_| false) {
            graph.add_edge(next, types.insert_full(held).0, ());
        }
        next += 1;
    }
    let mut labels = FxHashMap::default();
    for (label, cycle) in kosaraju_scc(&graph).into_iter().enumerate() {
        labels.extend(cycle.into_iter().map(|index| (types[index], label)));
    }
    labels
}
