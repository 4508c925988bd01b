//! When a type variable may be instantiated with a refinement.
//!
//! A function can only return those values of type `a` that it was given, unless a class lets it
//! make new ones: `pred` takes a `Nat` to `-1`.

use hir::{ClassId, Db, KnownClass, SourceFile};
use spec::RefinementType;
use types::{Predicate, Type, TypeVariable};

use crate::variance::{Subject, compared_at, occurrences};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Freedom {
    None,
    /// The instances treat the arguments of the type uniformly, as `Monoid [a]` does.
    Arguments,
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
    let of_maker = |constraint: Predicate| match constraint {
        Predicate::Class(class, head)
            if matches!(&head[..], [only] if only.as_variable() == Some(variable))
                && is_uniform(db, module, class, argument) =>
        {
            Freedom::Arguments
        }
        _ => Freedom::None,
    };
    makers(db, constraints, variable).into_iter().map(of_maker).min().unwrap_or(Freedom::Full)
}

/// The constraints through which new values of `variable` can be made.
fn makers(db: &dyn Db, constraints: &[Predicate], variable: &TypeVariable) -> Vec<Predicate> {
    let is_about = |own: &Predicate| own.types().any(|ty| ty.free_variables().contains(variable));
    if !constraints.iter().any(is_about) {
        return Vec::new();
    }
    let can_make = |constraint: &Predicate| match constraint {
        Predicate::Class(class, _) => makes_values(db, *class),
        Predicate::Equal(..) => true,
    };
    let mut all = types::with_superclasses(db, constraints);
    all.retain(|constraint| is_about(constraint) && can_make(constraint));
    all
}

fn is_uniform(db: &dyn Db, module: SourceFile, class: ClassId, argument: &Type) -> bool {
    let has_arguments = argument.as_data().is_some_and(|(_, arguments)| !arguments.is_empty());
    let found = has_arguments
        .then(|| types::find_instance(db, module, class, std::slice::from_ref(argument)));
    let Some((instance, _)) = found.flatten() else { return false };
    let instance = types::instance_info(db, instance);
    let Some((_, parameters)) = instance.head.first().and_then(Type::as_data) else { return false };
    let is_free = |own: &TypeVariable| makers(db, &instance.context, own).is_empty();
    parameters.len() == instance.variables.len()
        && parameters.iter().all(|parameter| parameter.as_variable().is_some_and(is_free))
}

#[salsa::tracked(returns(copy))]
pub(crate) fn makes_values(db: &dyn Db, class: ClassId) -> bool {
    let info = types::class_info(db, class);
    let module = class.file(db);
    if module.is_trusted(db) && (info.methods.is_empty() || KnownClass::Ord.is(db, class)) {
        // `min` and `max` return an argument. A class without methods, such as `Coercible`, is magic.
        return info.methods.is_empty();
    }
    info.methods.iter().any(|method| {
        let ty = RefinementType::trivial(db, types::value_type(db, method.id));
        let known = &mut |id, position| compared_at(db, module, id, position);
        info.parameters.iter().any(|own| occurrences(&ty, Subject::Type(own), known).positive)
    })
}

/// Whether the constraints make `variable` an instance of the library's class of this name.
pub(crate) fn has_class(
    db: &dyn Db,
    constraints: &[Predicate],
    variable: &TypeVariable,
    known: KnownClass,
) -> bool {
    let is_about = |own: &Predicate| own.types().any(|ty| ty.as_variable() == Some(variable));
    constraints.iter().any(is_about)
        && types::with_superclasses(db, constraints).iter().any(|constraint| {
            matches!(constraint, Predicate::Class(class, _)
                if known.is(db, *class) && is_about(constraint))
        })
}
