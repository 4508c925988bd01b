//! Instances that overlap, where a proof could take one for the other.
//!
//! Generic code is proved with the instance that matches its types. What it proves is then used at
//! more specific types, where another instance may match.

use hir::{ClassId, Db, InstanceId, Item, Problem, SourceFile, TypeId, ValueId};
use rustc_hash::FxHashMap;
use types::Substitution;

use crate::calls::methods_of;

pub(crate) fn confusable_instance(db: &dyn Db, id: InstanceId) -> Option<Problem> {
    let module = id.file(db);
    let class = types::instance_info(db, id).class.filter(|_| !module.is_trusted(db))?;
    let by_head = instances_by_head(db, module, class);
    let others: Vec<&InstanceId> = match outermost_type(db, id) {
        Some(head) => {
            [Some(head), None].iter().filter_map(|head| by_head.get(head)).flatten().collect()
        }
        None => hir::instances_of(db, module, class).iter().collect(),
    };
    let others = others.into_iter().filter(|other| **other != id);
    let mut pairs = others.flat_map(|&other| [(other, id), (id, other)]);
    let why = pairs.find_map(|(general, specific)| {
        covers(db, general, specific).then_some(())?;
        let is_unfolded = |code: &ValueId| {
            spec::is_lifted(db, module, *code) || spec::is_reflected_on_demand(db, module, *code)
        };
        let is_refined = |code: &ValueId| !spec::signature(db, module, *code).ty.is_trivial();
        let both = [general, specific];
        let has_facts =
            both.iter().any(|&instance| methods_of(db, instance).iter().any(is_refined));
        let home = general.file(db);
        let may_choose_either = both.iter().any(|&instance| is_incoherent(db, instance));
        let is_lifted = |code: &ValueId| spec::is_lifted(db, module, *code);
        // An equation is chosen by sorts, so that of the specific instance would reach generic code.
        if methods_of(db, general).iter().any(is_unfolded)
            || (may_choose_either && methods_of(db, specific).iter().any(is_lifted))
        {
            Some("whose methods are unfolded in proofs")
        } else if may_choose_either
            && (has_facts || spec::has_laws(db, class))
            && !types::exclude_each_other(db, general, specific)
        {
            Some("and GHC may choose either, although proofs rely on what they do")
        } else if has_facts && home != specific.file(db) && !home.is_trusted(db) {
            Some("which its own module chooses instead, although their methods have specifications")
        } else {
            None
        }
    })?;
    let message = format!("this instance overlaps another, {why}");
    Some(Problem::unsupported(Item::Instance(id).name(), message))
}

/// Instances whose first types start with different constructors cannot overlap.
#[salsa::tracked]
fn instances_by_head(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
) -> FxHashMap<Option<TypeId>, Vec<InstanceId>> {
    let mut by_head: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for &id in hir::instances_of(db, module, class) {
        by_head.entry(outermost_type(db, id)).or_default().push(id);
    }
    by_head
}

fn outermost_type(db: &dyn Db, id: InstanceId) -> Option<TypeId> {
    Some(types::instance_info(db, id).head.first()?.as_data()?.0)
}

fn covers(db: &dyn Db, general: InstanceId, specific: InstanceId) -> bool {
    let [general, specific] = [general, specific].map(|id| types::instance_info(db, id));
    Substitution::default().match_types(&general.variables, &general.head, &specific.head)
}

fn is_incoherent(db: &dyn Db, id: InstanceId) -> bool {
    hir::instance(db, id).overlap.incoherent
        || hir::extensions(db, id.file(db)).contains(hir::Extension::IncoherentInstances)
}
