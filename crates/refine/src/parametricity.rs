//! When a type variable may be instantiated with a refinement.
//!
//! A function can only return those values of type `a` that it was given, unless a dictionary lets
//! it make new ones: `pred` takes a `Nat` to `-1`. Unless the definitions of its class and its
//! instances show otherwise, a dictionary is taken to make values.

use hir::{ClassId, Db, KnownClass, KnownValue, SourceFile};
use spec::{RefinementType, Shape, Variance};
use types::{Predicate, Type, TypeVariable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Freedom {
    None,
    /// The instances treat the arguments of the type uniformly, as `Monoid [a]` does.
    Arguments,
    /// An instance may call a function that it is given with any argument, so none may be refined.
    Covariant,
    Full,
}

/// How far `variable`, under these constraints and standing for `argument`, may be refined.
pub(crate) fn freedom(
    db: &dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
    variable: &TypeVariable,
    argument: &Type,
) -> Freedom {
    let is_about = |constraint: &Predicate| {
        constraint.types().any(|ty| ty.free_variables().contains(variable))
    };
    // The rules for refined arguments are for types without a quantifier.
    if matches!(argument.kind(), types::TypeKind::Forall(..)) {
        return Freedom::None;
    }
    if !constraints.iter().any(is_about) {
        return Freedom::Full;
    }
    let instance =
        types::Substitution::new(std::slice::from_ref(variable), std::slice::from_ref(argument));
    let (mut makes_values, mut feeds_functions) = (false, false);
    for constraint in
        types::with_superclasses(db, constraints).iter().filter(|constraint| is_about(constraint))
    {
        let at_argument = [constraint.substitute(&instance)];
        if invents_extremes_of_parts(db, module, &at_argument) {
            return Freedom::None;
        }
        if can_make(db, module, constraint, variable) || invents_extremes(db, module, &at_argument)
        {
            let is_uniform = matches!(constraint, Predicate::Class(class, head)
                if matches!(&head[..], [only] if only.as_variable() == Some(variable)) && is_uniform(db, module, *class, argument));
            if !is_uniform {
                return Freedom::None;
            }
            makes_values = true;
        }
        feeds_functions |= !is_covariant(db, module, &RefinementType::trivial(db, argument))
            && may_feed(db, module, &at_argument);
    }
    match (makes_values, feeds_functions) {
        (true, true) => Freedom::None,
        (true, false) => Freedom::Arguments,
        (false, true) => Freedom::Covariant,
        (false, false) => Freedom::Full,
    }
}

/// Whether the value is installed, and returns a type variable that it is given nothing of. If
/// `cast :: a -> b` returns at all, it is not parametric, so it is used at unrefined types.
pub(crate) fn forges_result(db: &dyn Db, value: hir::ValueId) -> bool {
    value.file(db).is_installed(db) && {
        let (_, context, body) = types::value_type(db, value).split_forall();
        let (parameters, result) = body.split_function();
        let mut given = context.iter().flat_map(Predicate::types).chain(parameters);
        result
            .as_variable()
            .is_some_and(|variable| !given.any(|ty| ty.free_variables().contains(variable)))
    }
}

/// Whether new values of `variable` can come out of the constraint's dictionary.
fn can_make(
    db: &dyn Db,
    module: SourceFile,
    constraint: &Predicate,
    variable: &TypeVariable,
) -> bool {
    let Predicate::Class(class, types) = constraint else { return true };
    // `max` and `min` return one of their arguments. See `invents_extremes`.
    let variances = if KnownClass::Ord.is(db, *class) {
        &[Variance::CONTRAVARIANT]
    } else {
        spec::class_variances(db, *class)
    };
    types.iter().zip(variances).any(|(ty, outer)| {
        let inner =
            spec::variance_in(db, module, &RefinementType::trivial(db, ty), variable, &|_| false);
        outer.then(inner).positive
    })
}

/// Whether the constraint is an `Ord` with a `max` or a `min` that is written by hand.
pub(crate) fn invents_extremes(
    db: &dyn Db,
    module: SourceFile,
    constraint: &[Predicate; 1],
) -> bool {
    matches!(constraint, [Predicate::Class(class, _)] if KnownClass::Ord.is(db, *class))
        && spec::dictionaries(db, module, constraint)
            .ok()
            .is_none_or(|all| all.iter().any(|inner| has_written_extremes(db, inner.instance)))
}

/// Whether the constraint's instance is handed such an `Ord` for another type, as that of
/// `Semigroup (Max a)` is. It then makes values of its type's arguments too.
fn invents_extremes_of_parts(db: &dyn Db, module: SourceFile, constraint: &[Predicate; 1]) -> bool {
    let [Predicate::Class(class, head)] = constraint else { return false };
    if KnownClass::Ord.is(db, *class) && has_default_extremes(db, module, *class, head) {
        return false;
    }
    spec::dictionaries(db, module, constraint).ok().is_none_or(|all| {
        all.iter().any(|inner| inner.types != *head && has_written_extremes(db, inner.instance))
    })
}

/// Whether `max` and `min` only compare their arguments, as those of a tuple or a list do. A newtype
/// may inherit those of its field, and an installed instance has no code to tell.
fn has_default_extremes(db: &dyn Db, module: SourceFile, class: ClassId, head: &[Type]) -> bool {
    let Some((data, _)) = head.first().and_then(Type::as_data) else { return false };
    let Some((id, _)) = types::find_instance(db, module, class, head) else { return false };
    !types::data_info(db, data).is_newtype
        && !id.file(db).is_installed(db)
        && !matches!(types::instance_info(db, id).origin, types::InstanceOrigin::Via(_))
        && !has_written_extremes(db, id)
}

fn has_written_extremes(db: &dyn Db, id: hir::InstanceId) -> bool {
    let is_extreme = |(method, _): &(hir::ValueId, _)| {
        matches!(KnownValue::of(db, *method), Some(KnownValue::Max | KnownValue::Min))
    };
    let instance = types::instance_info(db, id);
    !instance.is_trusted && instance.methods.iter().any(is_extreme)
}

/// Whether a value of the type takes nothing in.
pub(crate) fn is_covariant(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    match ty.shape() {
        Shape::Data { constructor, arguments, .. } => {
            arguments.iter().enumerate().all(|(position, argument)| {
                !spec::variances_of(db, module, *constructor)
                    .get(position)
                    .is_some_and(|variance| variance.negative)
                    && is_covariant(db, module, argument)
            })
        }
        Shape::Variable { arguments, .. } => arguments.is_empty(),
        Shape::Opaque(_) => true,
        Shape::Function { .. } | Shape::Forall { .. } => false,
    }
}

/// Whether an instance may call a function inside its type, as in `Show (Int -> a)`, on arguments
/// that it makes up. It cannot if every instance involved is generic in that type, and has no
/// dictionary that makes values.
pub(crate) fn may_feed(db: &dyn Db, module: SourceFile, constraint: &[Predicate; 1]) -> bool {
    let Ok(all) = spec::dictionaries(db, module, constraint) else { return true };
    all.is_empty()
        || all.iter().any(|dictionary| {
            let instance = types::instance_info(db, dictionary.instance);
            let takes_in = |ty: &Type| !is_covariant(db, module, &RefinementType::trivial(db, ty));
            !instance.is_trusted
                && dictionary.types.iter().any(takes_in)
                && !is_generic(db, module, instance)
        })
}

fn is_uniform(db: &dyn Db, module: SourceFile, class: ClassId, argument: &Type) -> bool {
    let has_arguments = argument.as_data().is_some_and(|(_, arguments)| !arguments.is_empty());
    // A `Generic` instance has no context, yet code that is handed it builds the fields too.
    let builds_fields =
        matches!(KnownClass::of(db, class), Some(KnownClass::Generic | KnownClass::Generic1));
    let found = (has_arguments && !builds_fields)
        .then(|| types::find_instance(db, module, class, std::slice::from_ref(argument)));
    found.flatten().is_some_and(|(instance, _)| {
        let instance = types::instance_info(db, instance);
        instance.head.iter().all(|ty| ty.as_data().is_some()) && is_generic(db, module, instance)
    })
}

/// Whether the instance is for a type applied to distinct variables, of which it can make no values.
fn is_generic(db: &dyn Db, module: SourceFile, instance: &types::InstanceInfo) -> bool {
    let mut parameters = Vec::new();
    for ty in &instance.head {
        match ty.as_variable() {
            Some(_) => parameters.push(ty),
            None => ty.kind().for_each_child(|child| parameters.push(child)),
        }
    }
    let context = types::with_superclasses(db, &instance.context);
    let is_free = |variable: &TypeVariable| {
        let is_about = |constraint: &&Predicate| {
            constraint.types().any(|ty| ty.free_variables().contains(variable))
        };
        !context
            .iter()
            .filter(is_about)
            .any(|constraint| can_make(db, module, constraint, variable))
    };
    parameters.len() == instance.variables.len()
        && parameters.iter().all(|parameter| parameter.as_variable().is_some_and(is_free))
}
