//! Instances that overlap, where a proof could take one for the other.
//!
//! Generic code is proved with the instance that matches its types. What it proves is then used at
//! more specific types, where another instance may match.

use hir::{ClassId, Db, InstanceId, Item, Problem, SourceFile, TypeId, ValueId};
use rustc_hash::FxHashMap;
use types::{Predicate, Substitution, Type, TypeKind};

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
        if methods_of(db, general).iter().any(is_unfolded) {
            Some("whose methods are unfolded in proofs")
        } else if both.iter().any(|&instance| is_incoherent(db, instance))
            && (has_facts || spec::has_laws(db, class))
            && !exclude_each_other(db, general, specific)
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

/// Whether no types meet the equalities of both instances, so that the wrong choice is a type error.
/// `a ~ b => Step a b` and `a ~ b => Step a (Proof -> b)` would need `b ~ (Proof -> b)`.
fn exclude_each_other(db: &dyn Db, general: InstanceId, specific: InstanceId) -> bool {
    let [general, specific] = [general, specific].map(|id| types::instance_info(db, id));
    let mut at_specific = Substitution::default();
    at_specific.match_types(&general.variables, &general.head, &specific.head);
    let sides = |predicate: &Predicate| match predicate {
        Predicate::Equal(left, right) => Some([left.clone(), right.clone()]),
        _ => None,
    };
    let given: Substitution = (specific.context.iter().filter_map(sides))
        .filter_map(|[left, right]| Some((left.as_variable()?.clone(), right)))
        .collect();
    let is_bound =
        |ty: &Type| ty.free_variables().iter().all(|name| at_specific.get(name).is_some());
    let mut asked =
        general.context.iter().filter_map(sides).filter(|sides| sides.iter().all(is_bound));
    asked.any(|sides| {
        let [left, right] = sides.map(|side| side.substitute(&at_specific).substitute(&given));
        is_proper_part(&left, &right) || is_proper_part(&right, &left)
    })
}

/// A family may drop its argument, so only data types and arrows count.
fn is_proper_part(part: &Type, whole: &Type) -> bool {
    let holds = |child: &Type| child == part || is_proper_part(part, child);
    match whole.kind() {
        TypeKind::Function(parameter, result) => holds(parameter) || holds(result),
        TypeKind::Data(_, arguments) => arguments.iter().any(holds),
        _ => false,
    }
}

fn is_incoherent(db: &dyn Db, id: InstanceId) -> bool {
    hir::instance(db, id).overlap.incoherent
        || hir::extensions(db, id.file(db)).contains(hir::Extension::IncoherentInstances)
}
