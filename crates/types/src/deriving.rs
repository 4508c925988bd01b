//! Infers the context of a derived instance.

use hir::{BuiltinType, Db, InstanceId, SourceFile};
use indexmap::IndexMap;
use limits::effort;

use crate::constraints::{conjuncts, without_implied};
use crate::data::{constructor_info, data_info};
use crate::instance_head::instance_head;
use crate::instances::instance_info;
use crate::known::builtin_class;
use crate::selection::find_instance;
use crate::strategy::{InstanceOrigin, Stock, derived_origin, stock};
use crate::substitute::Substitution;
use crate::ty::{Contents, Predicate, Type, TypeKind, TypeVariable};

/// What the methods of a derived instance use, before any simplification.
pub fn requirements(db: &dyn Db, id: InstanceId) -> Vec<Predicate> {
    let (instance, head) = (hir::instance(db, id), instance_head(db, id));
    let (Some(class), Some((ty, others))) = (instance.class, head.arguments.split_last()) else {
        return Vec::new();
    };
    let data = match (&instance.origin, ty.as_data()) {
        (hir::InstanceOrigin::Clause(data, _), _) => data_info(db, *data),
        (hir::InstanceOrigin::Standalone(_), Some((data, _))) => data_info(db, data),
        _ => return Vec::new(),
    };
    let ty = if matches!(instance.origin, hir::InstanceOrigin::Clause(..)) { &data.ty } else { ty };
    let fields = data.constructors.iter().flat_map(|&id| constructor_info(db, id).field_types(ty));
    let types = match (derived_origin(db, id), stock(db, class), data.parameters.last()) {
        (InstanceOrigin::Via(ty), _, _) => vec![ty],
        (InstanceOrigin::Stock, Some(Stock::Fields), _) => fields.collect(),
        (InstanceOrigin::Stock, Some(Stock::Containers), Some(last)) => {
            let mut found = Vec::new();
            fields.for_each(|field| collect_containers(db, &field, last, &mut found));
            found
        }
        _ => Vec::new(),
    };
    types.into_iter().map(|ty| Predicate::Class(class, [others, &[ty]].concat())).collect()
}

fn collect_containers(db: &dyn Db, ty: &Type, element: &TypeVariable, found: &mut Vec<Type>) {
    let is_tuple = |data: hir::TypeId| matches!(data.builtin(db), Some(BuiltinType::Tuple(_)));
    if matches!(ty.kind(), TypeKind::Function(..) | TypeKind::Forall(..))
        || ty.as_data().is_some_and(|(data, _)| is_tuple(data))
    {
        ty.kind().for_each_child(|child| collect_containers(db, child, element, found));
    } else if let Some((container, inner)) = ty.split_application()
        && inner.free_variables().contains(element)
    {
        found.push(container);
        collect_containers(db, &inner, element, found);
    }
}

/// The context of an instance from a `deriving` clause.
pub(crate) fn derived_context(db: &dyn Db, id: InstanceId) -> Vec<Predicate> {
    let mut contexts =
        Contexts { db, module: id.file(db), known: IndexMap::from([(id, Vec::new())]) };
    // The least fixed point over all the derived instances of the module that this one leads to.
    for _ in 0..effort::DERIVING_ROUNDS {
        let (mut index, mut has_grown) = (0, false);
        while let Some((&instance, _)) = contexts.known.get_index(index) {
            let variables = &instance_head(db, instance).variables;
            let mut context = contexts.residue(requirements(db, instance));
            context.retain(|predicate| is_fit_for_context(predicate, variables));
            has_grown |= context.len() > contexts.known[index].len();
            contexts.known[index] = context;
            index += 1;
        }
        if !has_grown {
            break;
        }
    }
    without_implied(db, contexts.known.swap_remove(&id).unwrap_or_default())
}

/// The constraints of a `deriving` clause that have no instance and are too concrete for its
/// context: `Eq (Int -> Int)` for `data T = T (Int -> Int) deriving Eq`.
pub(crate) fn unmet_requirements(db: &dyn Db, id: InstanceId) -> Vec<Predicate> {
    if !matches!(hir::instance(db, id).origin, hir::InstanceOrigin::Clause(..)) {
        return Vec::new();
    }
    let mut contexts = Contexts { db, module: id.file(db), known: IndexMap::new() };
    let mut residue = contexts.residue(requirements(db, id));
    residue.retain(|predicate| {
        predicate.types().all(|ty| matches!(ty.kind(), TypeKind::Data(..) | TypeKind::Function(..)))
            && !predicate.types().any(|ty| ty.contains_error() || ty.contains(Contents::FAMILY))
    });
    residue
}

fn is_fit_for_context(predicate: &Predicate, variables: &[TypeVariable]) -> bool {
    predicate
        .types()
        .any(|ty| ty.spine().0.as_variable().is_some() || ty.contains(Contents::FAMILY))
        && predicate
            .types()
            .flat_map(Type::free_variables)
            .all(|variable| variables.contains(&variable))
}

/// Simplifies constraints, given the contexts so far of the instances being derived.
struct Contexts<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    /// Empty when no context is being inferred, so that all of them can be asked for.
    known: IndexMap<InstanceId, Vec<Predicate>>,
}

impl Contexts<'_> {
    /// The constraints that remain when instances have been applied as far as they go.
    fn residue(&mut self, mut pending: Vec<Predicate>) -> Vec<Predicate> {
        let (mut residue, mut next) = (Vec::new(), 0);
        while let Some(predicate) =
            pending.get(next).filter(|_| next < effort::DERIVING_STEPS).cloned()
        {
            next += 1;
            let found = match &predicate {
                Predicate::Class(class, _) if builtin_class(self.db, *class).is_some() => continue,
                Predicate::Class(class, arguments) => {
                    find_instance(self.db, self.module, *class, arguments)
                }
                Predicate::Equal(left, right) if left == right => continue,
                Predicate::Equal(..) => None,
                Predicate::Other(_) => match conjuncts(self.db, &predicate) {
                    parts if parts.contains(&predicate) => None,
                    parts => {
                        pending.extend(parts);
                        continue;
                    }
                },
            };
            let Some((instance, substitution)) = found else {
                if !residue.contains(&predicate) {
                    residue.push(predicate);
                }
                continue;
            };
            for premise in self.premises(instance, &substitution) {
                if !pending.contains(&premise) {
                    pending.push(premise);
                }
            }
        }
        residue
    }

    fn premises(&mut self, instance: InstanceId, substitution: &Substitution) -> Vec<Predicate> {
        let is_being_derived = !self.known.is_empty()
            && !substitution.is_empty()
            && instance.file(self.db) == self.module
            && matches!(hir::instance(self.db, instance).origin, hir::InstanceOrigin::Clause(..));
        let context = if is_being_derived {
            self.known.entry(instance).or_default()
        } else {
            &instance_info(self.db, instance).context
        };
        context.iter().map(|premise| premise.substitute(substitution)).collect()
    }
}
