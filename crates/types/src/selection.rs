//! Instance resolution: which instance of a class applies at given types.

use hir::{ClassId, Db, InstanceId, SourceFile};

use crate::apartness::could_match;
use crate::exclusion::rules_out;
use crate::families::normalize;
use crate::instance_head::{InstanceHead, instance_head};
use crate::substitute::Substitution;
use crate::ty::{Contents, Flavor, Type, TypeVariable};

/// The instance of `class` at `arguments`, among those visible in `module`, and what its variables
/// stand for there. Type variables in `arguments` match only variables.
pub fn find_instance(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    arguments: &[Type],
) -> Option<(InstanceId, Substitution)> {
    select_instance(db, module, class, &normalize_all(db, module, arguments), Ambiguity::Commit)
}

/// The same, for a question that no constraint asks and that has no use for an installed instance.
/// It does not start the compiler to learn that there is none.
pub fn find_visible_instance(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    arguments: &[Type],
) -> Option<(InstanceId, Substitution)> {
    let visible = hir::instances_of(db, module, class);
    select_among(db, visible, &normalize_all(db, module, arguments), Ambiguity::Commit)
}

fn normalize_all(db: &dyn Db, module: SourceFile, types: &[Type]) -> Vec<Type> {
    types.iter().map(|ty| normalize(db, module, ty)).collect()
}

/// What to do when solving a meta could still make a more specific instance match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ambiguity {
    Wait,
    Commit,
}

pub(crate) fn select_instance(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    arguments: &[Type],
    ambiguity: Ambiguity,
) -> Option<(InstanceId, Substitution)> {
    let visible = hir::instances_of(db, module, class);
    if !class.file(db).is_installed(db)
        && let Some(found) = select_among(db, visible, arguments, ambiguity)
    {
        return Some(found);
    }
    let (remote, _) = crate::remote::instances(db, module, class, arguments);
    let (decided, undecided): (Vec<_>, Vec<_>) =
        remote.iter().partition(|found| found.undecided.is_empty());
    if (decided.is_empty() && !class.file(db).is_installed(db))
        || (ambiguity == Ambiguity::Wait && !undecided.is_empty())
    {
        return None;
    }
    let all: Vec<_> =
        decided.iter().map(|found| found.instance).chain(visible.iter().copied()).collect();
    select_among(db, &all, arguments, ambiguity)
}

pub(crate) fn select_among(
    db: &dyn Db,
    instances: &[InstanceId],
    arguments: &[Type],
    ambiguity: Ambiguity,
) -> Option<(InstanceId, Substitution)> {
    let may_wait =
        ambiguity == Ambiguity::Wait && arguments.iter().any(|ty| ty.contains(Contents::META));
    let is_meta = |variable: &TypeVariable| matches!(variable.flavor, Flavor::Meta(_));
    let mut best: Option<(InstanceId, Substitution)> = None;
    for &instance in instances {
        let head = instance_head(db, instance);
        let mut substitution = Substitution::default();
        if substitution.match_types(&head.variables, &head.arguments, arguments) {
            let is_better = best.as_ref().is_none_or(|(other, at_other)| {
                if is_preferred(db, instance, *other) {
                    !rules_out(db, *other, at_other, instance)
                } else {
                    rules_out(db, instance, &substitution, *other)
                }
            });
            if is_better {
                best = Some((instance, substitution));
            }
        } else if may_wait && could_match(&head.arguments, arguments, &is_meta) {
            return None;
        }
    }
    best
}

/// Whether `instance` is at least as specific as `other`. Kinds are not tracked, so two heads may
/// look equal; an instance with a `TypeError` context then loses.
fn is_preferred(db: &dyn Db, instance: InstanceId, other: InstanceId) -> bool {
    let (head, other) = (instance_head(db, instance), instance_head(db, other));
    is_more_specific(head, other) && !(is_more_specific(other, head) && is_refusal(db, instance))
}

/// Whether the instance only serves to give a `TypeError`.
pub(crate) fn is_refusal(db: &dyn Db, instance: InstanceId) -> bool {
    hir::instance(db, instance).context.iter().any(|premise| {
        matches!(premise.spine().0.kind, hir::TypeKind::Constructor(id) if hir::KnownType::TypeError.is(db, id))
    })
}

fn is_more_specific(head: &InstanceHead, other: &InstanceHead) -> bool {
    Substitution::default().match_types(&other.variables, &other.arguments, &head.arguments)
}
