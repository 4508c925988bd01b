//! The instances that a use of an overloaded name rests on, and what they can break.

use hir::{Db, InstanceId, KnownClass, SourceFile, TypeId};
use indexmap::IndexSet;
use spec::{RefinementType, Shape};
use types::{InstanceOrigin, Predicate, Substitution, Type, TypeKind};

use crate::parametricity::makes_values;

/// An instance's context can ask for ever larger types.
const MOST_CONSTRAINTS: usize = 64;

/// The constraints of a polymorphic type at these type arguments.
pub(crate) fn constraints_at(ty: &Type, arguments: &[Type]) -> Vec<Predicate> {
    let (variables, context, _) = ty.split_forall();
    if context.is_empty() || variables.len() != arguments.len() {
        return Vec::new();
    }
    let instance = Substitution::new(variables, arguments);
    context.iter().map(|own| own.substitute(&instance)).collect()
}

/// Whether the constraints are about some type that the user declared.
pub(crate) fn involves_user_type(db: &dyn Db, constraints: &[Predicate]) -> bool {
    fn is_user_type(db: &dyn Db, ty: &Type) -> bool {
        let mut found = ty.as_data().is_some_and(|(id, _)| !id.file(db).is_trusted(db));
        ty.kind().for_each_child(|child| found |= is_user_type(db, child));
        found
    }
    constraints.iter().flat_map(Predicate::types).any(|ty| is_user_type(db, ty))
}

/// The instances that meet the constraints, with those of their superclasses and contexts.
pub(crate) fn instances(
    db: &dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
) -> IndexSet<InstanceId> {
    let mut needed: IndexSet<Predicate> =
        types::with_superclasses(db, constraints).into_iter().collect();
    let mut found = IndexSet::new();
    for index in 0..MOST_CONSTRAINTS {
        let Some(constraint) = needed.get_index(index) else { break };
        if let Predicate::Class(class, head) = constraint
            && let Some((id, arguments)) = types::find_instance(db, module, *class, head)
        {
            found.insert(id);
            let context = &types::instance_info(db, id).context;
            needed.extend(context.iter().map(|own| own.substitute(&arguments)));
        }
    }
    found
}

/// Says how the constraints let the callee build a value without meeting the refinements of its
/// constructor: by a derived instance or a coercion, for which there is no code to check.
pub(crate) fn unchecked_construction(
    db: &dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
) -> Option<String> {
    if !involves_user_type(db, constraints) {
        return None;
    }
    let coerced = constraints.iter().find_map(|constraint| match constraint {
        Predicate::Class(class, types) if KnownClass::Coercible.is(db, *class) => {
            let [from, to] = &types[..] else { return None };
            let before = refined_newtypes(db, module, from);
            let mut after = refined_newtypes(db, module, to).into_iter();
            after.find(|own| !before.contains(own) || !is_unwrapping(db, from, to))
        }
        _ => None,
    });
    if let Some(id) = coerced {
        return Some(format!(
            "a coercion can build a `{}` that breaks its refinement",
            id.name(db)
        ));
    }
    instances(db, module, constraints).into_iter().find_map(|id| {
        let (data, class) = careless_derivation(db, module, id)?;
        Some(format!(
            "the derived `{class}` instance can build a `{}` that breaks its refinement",
            data.name(db)
        ))
    })
}

/// Whether `to` is just what the newtype `from` holds.
fn is_unwrapping(db: &dyn Db, from: &Type, to: &Type) -> bool {
    let constructors =
        from.as_data().into_iter().flat_map(|(id, _)| &types::data_info(db, id).constructors);
    constructors
        .flat_map(|&own| &types::constructor_info(db, own).fields)
        .any(|field| field.ty == *to)
}

/// Those in the type, also inside other newtypes.
fn refined_newtypes(db: &dyn Db, module: SourceFile, ty: &Type) -> IndexSet<TypeId> {
    let (mut newtypes, mut pending) = (IndexSet::new(), vec![ty.clone()]);
    while let Some(ty) = pending.pop() {
        ty.kind().for_each_child(|child| pending.push(child.clone()));
        if let TypeKind::Data(id, _) = ty.kind()
            && types::data_info(db, *id).is_newtype
            && newtypes.insert(*id)
        {
            let constructors = types::data_info(db, *id).constructors.iter();
            let fields = constructors.flat_map(|&own| &types::constructor_info(db, own).fields);
            pending.extend(fields.map(|field| field.ty.clone()));
        }
    }
    newtypes.retain(|id| has_refined_field(db, module, *id, &|_| true));
    newtypes
}

/// The type and the class of a derived instance that builds values of a refined type.
fn careless_derivation(
    db: &dyn Db,
    module: SourceFile,
    id: InstanceId,
) -> Option<(TypeId, &hir::Name)> {
    let instance = types::instance_info(db, id);
    let is_generated = matches!(instance.origin, InstanceOrigin::Stock | InstanceOrigin::Via(_));
    let class = instance.class.filter(|_| is_generated && !instance.is_trusted)?;
    let (data, arguments) = instance.head.last()?.as_data()?;
    // A map changes only the parts whose type holds the last parameter.
    let is_map = instance.origin == InstanceOrigin::Stock
        && arguments.len() < types::data_info(db, data).parameters.len();
    let may_change = |term: &logic::Term| {
        !is_map || term.free_variables().iter().any(|own| own.sort().has_variables())
    };
    let builds = makes_values(db, class) && !KnownClass::Foldable.is(db, class);
    (builds && has_refined_field(db, module, data, &may_change)).then(|| (data, class.name(db)))
}

fn has_refined_field(
    db: &dyn Db,
    module: SourceFile,
    id: TypeId,
    counts: &dyn Fn(&logic::Term) -> bool,
) -> bool {
    fn is_refined(ty: &RefinementType, counts: &dyn Fn(&logic::Term) -> bool) -> bool {
        let mut concrete = ty
            .conjuncts()
            .iter()
            .filter(|own| own.origin.is_some() && own.as_abstract(ty.value()).is_none());
        concrete.any(|own| counts(&own.term))
            || ty.shape().children().any(|child| is_refined(child, counts))
    }
    types::data_info(db, id).constructors.iter().any(|&constructor| {
        let mut ty = &spec::constructor_type(db, module, constructor).ty;
        while let Shape::Forall { body, .. } = ty.shape() {
            ty = body;
        }
        ty.split_function().0.iter().any(|(_, field)| is_refined(field, counts))
    })
}

/// Whether the constraints hand a callee, which was proved over unbounded numbers, some that wrap
/// or whose arithmetic the user wrote.
pub(crate) fn has_foreign_arithmetic(
    db: &dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
) -> bool {
    // `Int64` has the range of `Int`, whose overflow is left aside.
    let wraps = |ty: &Type| matches!(spec::sort_of(db, ty).head(), logic::Head::Fixed { bits, signed } if *bits < 64 || !signed);
    types::with_superclasses(db, constraints).iter().any(|constraint| {
        matches!(constraint, Predicate::Class(class, head)
            if KnownClass::Num.is(db, *class)
                && (head.iter().any(wraps) || !spec::is_lawful(db, module, *class, head)))
    })
}
