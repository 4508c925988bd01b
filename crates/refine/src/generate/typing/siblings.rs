//! The order in which the bindings of one `let` or `where` are made.
//!
//! Core orders them by what their code uses. An annotation may mention a sibling that the code does
//! not, as in `{-@ at :: {i:Nat | i < size} -> a @-}`, and that sibling has to come first too.

use hir::Db;
use petgraph::algo::has_path_connecting;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashSet;
use types::{BindingGroup, ExprId, ExprKind, LocalId};

use crate::generate::Generator;
use crate::generate::state::frame::Frame;

impl Generator<'_> {
    pub(super) fn bind_groups(&mut self, groups: &[&BindingGroup]) {
        for position in binding_order(self.db, &self.frame, groups) {
            self.bind_group(groups[position]);
        }
    }

    /// Binds the groups of a `let`, and returns the expression that is left to check.
    pub(super) fn bind_let(&mut self, first: &BindingGroup, mut inner: ExprId) -> ExprId {
        let (body, mut groups) = (self.frame.body, vec![first]);
        while let ExprKind::Let(group, next) = &body[inner].kind
            && self.frame.has_local_annotations()
        {
            groups.push(group);
            inner = *next;
        }
        self.bind_groups(&groups);
        inner
    }
}

fn binding_order(db: &dyn Db, frame: &Frame<'_>, groups: &[&BindingGroup]) -> Vec<usize> {
    let positions = 0..groups.len();
    if groups.len() < 2 || !frame.has_local_annotations() {
        return positions.collect();
    }
    let body = frame.body;
    let bound_by = |group: &&BindingGroup| {
        group.bindings.iter().flat_map(|binding| body.bound_by(*binding)).collect()
    };
    let bound: Vec<Vec<LocalId>> = groups.iter().map(bound_by).collect();
    let mut needs = DiGraphMap::<usize, ()>::new();
    positions.clone().for_each(|position| _ = needs.add_node(position));
    let contents: Vec<_> = groups.iter().map(|group| locals_within(frame, group)).collect();
    for (user, locals) in contents.iter().enumerate() {
        for earlier in
            (0..user).filter(|group| bound[*group].iter().any(|local| locals.contains(local)))
        {
            needs.add_edge(user, earlier, ());
        }
    }
    for (user, locals) in contents.iter().enumerate() {
        let annotated = || {
            bound[user].iter().chain(
                locals
                    .iter()
                    .filter(|local| !bound.iter().any(|siblings| siblings.contains(local))),
            )
        };
        for sibling in positions.clone() {
            let is_mentioned =
                |other: &LocalId| annotated().any(|local| speaks_of(db, frame, *local, *other));
            if bound[sibling].iter().any(is_mentioned)
                && !has_path_connecting(&needs, sibling, user, None)
            {
                needs.add_edge(user, sibling, ());
            }
        }
    }
    let mut order = Vec::new();
    positions.for_each(|position| place(&needs, position, &mut order));
    order
}

/// The locals that the group's code uses.
fn locals_within(frame: &Frame<'_>, group: &BindingGroup) -> FxHashSet<LocalId> {
    let (body, mut found) = (frame.body, FxHashSet::default());
    let mut pending: Vec<ExprId> = group.bindings.iter().map(|binding| binding.value()).collect();
    while let Some(expr) = pending.pop() {
        if let ExprKind::Local(local) = body[expr].kind {
            found.insert(local);
        }
        body.for_each_child(expr, |child| pending.push(child));
    }
    found
}

/// Whether the annotation of `local` mentions `other`.
fn speaks_of(db: &dyn Db, frame: &Frame<'_>, local: LocalId, other: LocalId) -> bool {
    spec::local_signature(db, frame.owner, local).is_some_and(|signature| {
        let variable = spec::local_variable(frame.body, other);
        let mut metric = signature.metric.iter().flat_map(|metric| &metric.terms);
        signature.ty.mentions(&variable) || metric.any(|term| term.mentions(&variable))
    })
}

/// Adds a group to the order, after those that it needs.
fn place(needs: &DiGraphMap<usize, ()>, group: usize, order: &mut Vec<usize>) {
    if !order.contains(&group) {
        needs.neighbors(group).for_each(|needed| place(needs, needed, order));
        order.push(group);
    }
}
