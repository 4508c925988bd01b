//! The call graph of some values, and its strongly connected components.

use hir::{Db, SourceFile, ValueId};
use indexmap::IndexMap;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashSet;

use crate::calls::{dependencies, references};

/// Members that call each other, or one that does not call itself.
pub(crate) struct Group {
    pub(crate) members: Vec<ValueId>,
    pub(crate) is_recursive: bool,
}

/// Each group comes after those that it calls.
pub(crate) fn groups(db: &dyn Db, members: &[ValueId]) -> Vec<Group> {
    let graph = call_graph(db, members);
    let group = |nodes: Vec<NodeIndex>| Group {
        is_recursive: nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]),
        members: nodes.iter().map(|node| members[node.index()]).collect(),
    };
    kosaraju_scc(&graph).into_iter().map(group).collect()
}

pub(crate) fn call_graph(db: &dyn Db, values: &[ValueId]) -> DiGraph<(), ()> {
    let mut graph = DiGraph::new();
    let nodes: IndexMap<_, _> = values.iter().map(|value| (*value, graph.add_node(()))).collect();
    for (value, caller) in &nodes {
        for callee in references(db, *value).iter().filter_map(|callee| nodes.get(callee)) {
            graph.add_edge(*caller, *callee, ());
        }
    }
    graph
}

/// The values that call themselves, directly or not.
#[salsa::tracked]
pub(crate) fn recursive_values(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    let groups = groups(db, hir::values(db, module)).into_iter();
    groups.filter(|group| group.is_recursive).flat_map(|group| group.members).collect()
}

/// The values that `value` is recursive with, itself included. `None` if it is not recursive.
#[salsa::tracked(returns(as_ref))]
pub(crate) fn recursive_group(db: &dyn Db, value: ValueId) -> Option<Vec<ValueId>> {
    let reached: Vec<_> = dependencies(db, value.file(db), &[value]).into_iter().collect();
    let group = groups(db, &reached).into_iter().find(|group| group.members.contains(&value))?;
    group.is_recursive.then_some(group.members)
}

/// Labels `count` nodes so that two have the same label exactly if a chain of pairs joins them.
pub(crate) fn connected(count: usize, pairs: impl Iterator<Item = (usize, usize)>) -> Vec<usize> {
    let mut together = UnionFind::new(count);
    pairs.for_each(|(one, other)| _ = together.union(one, other));
    together.into_labeling()
}
