//! Which functions have their refinements inferred from their callers.
//!
//! An unexported helper is inferred together with all its callers. In a large module without
//! annotations, a few smart constructors would thus join nearly everything into one unit, and one slow
//! query would leave it all unchecked. So the most used helpers, the *hubs*, keep their Haskell types,
//! as exported functions do. That can only lose a proof.

use hir::{Db, SourceFile, ValueId, ValueKind};
use indexmap::IndexSet;
use limits::effort;
use spec::{Role, Status};

use crate::calls::references;
use crate::groups::connected;
use crate::signatures::is_skipped;

/// Whether the value's refinements are inferred from its callers, all of which are in its module.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_inferred(db: &dyn Db, value: ValueId) -> bool {
    may_be_inferred(db, value) && !hubs(db, value.file(db)).contains(&value)
}

#[salsa::tracked(returns(copy))]
fn may_be_inferred(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    if value.kind(db) != ValueKind::Function || hir::is_exported(db, value) || is_skipped(db, value)
    {
        return false;
    }
    let signature = spec::signature(db, module, value);
    let is_open = match signature.status {
        Status::Absent => true,
        Status::Checked => signature.ty.has_holes(),
        Status::Assumed | Status::Broken => false,
    };
    // A relational specification covers every call, so the function's precondition cannot be
    // inferred from the calls in its module.
    is_open
        && matches!(spec::role(db, module, value), None | Some(Role::Opaque))
        && !spec::is_related(db, value)
}

#[salsa::tracked(returns(deref))]
fn hubs(db: &dyn Db, module: SourceFile) -> Vec<ValueId> {
    let values: IndexSet<_> =
        hir::values(db, module).iter().copied().filter(|value| value.has_body(db)).collect();
    if values.len() <= effort::JOINED_FUNCTIONS {
        return Vec::new();
    }
    // The callers of each helper, other than itself.
    let mut callers = vec![Vec::new(); values.len()];
    for (caller, value) in values.iter().enumerate() {
        let helpers = references(db, *value).iter().filter(|callee| *callee != value);
        let helpers = helpers.filter_map(|callee| values.get_index_of(callee));
        helpers
            .filter(|&helper| may_be_inferred(db, values[helper]))
            .for_each(|helper| callers[helper].push(caller));
    }
    let is_unannotated =
        |helper: &usize| spec::signature(db, module, values[*helper]).status == Status::Absent;
    let at_first = unit_sizes(&callers);
    let is_crowded =
        |helper: &usize| at_first[*helper] > effort::JOINED_FUNCTIONS && callers[*helper].len() > 1;
    let mut candidates: Vec<_> =
        (0..values.len()).filter(is_crowded).filter(is_unannotated).collect();
    candidates
        .sort_by_key(|&helper| (std::cmp::Reverse(callers[helper].len()), values[helper].name(db)));
    candidates.retain(|&helper| {
        let is_hub = unit_sizes(&callers)[helper] > effort::SPLIT_FUNCTIONS;
        if is_hub {
            callers[helper].clear();
        }
        is_hub
    });
    candidates.into_iter().map(|helper| values[helper]).collect()
}

/// For each function, how many are inferred together with it.
fn unit_sizes(callers: &[Vec<usize>]) -> Vec<usize> {
    let calls = callers
        .iter()
        .enumerate()
        .flat_map(|(helper, callers)| callers.iter().map(move |&caller| (helper, caller)));
    let (leaders, mut sizes) = (connected(callers.len(), calls), vec![0; callers.len()]);
    leaders.iter().for_each(|&leader| sizes[leader] += 1);
    leaders.iter().map(|&leader| sizes[leader]).collect()
}
