//! The obligations of passing a `Generic` instance, with which code can build any value of the
//! type, whatever its refinements.
//!
//! Installed code whose type only takes such values in, as that of `toJSON` does, builds none.

use hir::{ClassId, Db, InstanceId, KnownClass, Location, SourceFile, TypeId, ValueId, ValueKind};
use spec::{Dictionary, RefinementType, Variance};
use types::{InstanceOrigin, Predicate, Type};

use super::installed::project_types_in;
use crate::generate::Generator;
use crate::parametricity::is_covariant;

impl Generator<'_> {
    /// Whether the instance is a generic one that needs no further check: its values are only read,
    /// or the function is given up. `constraints` are those that the callee itself may build with.
    pub(super) fn settle_generic(
        &mut self,
        id: InstanceId,
        constraints: &[Predicate],
        dictionaries: &[&Dictionary],
        location: Location,
    ) -> bool {
        let (db, module, instance) = (self.db, self.module, types::instance_info(self.db, id));
        let is_relevant = instance.class.is_some_and(|class| is_generic(db, class));
        let data = instance.head.last().and_then(Type::as_data).filter(|_| is_relevant);
        let Some((data, _)) = data else { return false };
        // Generic code also runs instances at the types of the fields, which no constraint shows.
        let mut refined = project_types_in(db, module, [&types::data_info(db, data).ty]);
        refined.retain(|&part| spec::has_own_invariant(db, module, part));
        let is_only_read = instance.origin == InstanceOrigin::Stock
            && !may_ask_for(db, constraints, data)
            && !dictionaries.iter().any(|dictionary| may_build(db, dictionary, data));
        let endangered =
            refined.into_iter().find(|&part| !is_only_read || takes_values(db, module, part));
        if let Some(part) = endangered {
            let why = format!("generic code may break the refinements of `{}`", part.name(db));
            self.give_up(location, &why);
        }
        is_only_read || endangered.is_some()
    }
}

/// Whether a field may be a function, which a reader could call with any argument.
fn takes_values(db: &dyn Db, module: SourceFile, data: TypeId) -> bool {
    let constructors = types::data_info(db, data).constructors.iter();
    let mut fields = constructors.flat_map(|&id| &types::constructor_info(db, id).fields);
    fields.any(|field| !is_covariant(db, module, &RefinementType::trivial(db, &field.ty)))
}

/// Drops the `Generic` constraints of an installed function that only takes values of their types in.
pub(super) fn drop_read_generics(
    db: &dyn Db,
    callee: ValueId,
    scheme: &Type,
    constraints: &mut Vec<Predicate>,
) {
    let home = callee.file(db);
    if !home.is_installed(db) || callee.kind(db) != ValueKind::Foreign {
        return;
    }
    let (_, context, body) = scheme.split_forall();
    let is_taken_in = |ty: &Type| {
        ty.as_variable().is_some_and(|variable| {
            let plain = RefinementType::trivial(db, body);
            !body.contains_error()
                && spec::variance_in(db, home, &plain, variable, &|_| false)
                    == Variance::CONTRAVARIANT
        })
    };
    let only_reads = |premise: &Predicate| match premise {
        Predicate::Class(class, types) => !is_generic(db, *class) || types.iter().all(is_taken_in),
        Predicate::Equal(..) | Predicate::Other(_) => false,
    };
    if context.iter().all(only_reads) {
        constraints.retain(
            |premise| !matches!(premise, Predicate::Class(class, _) if is_generic(db, *class)),
        );
    }
}

/// Whether code in the dictionary may build values of the type with its generic instance.
fn may_build(db: &dyn Db, dictionary: &Dictionary, data: TypeId) -> bool {
    let (class, id) = (dictionary.class, dictionary.instance);
    let context = &types::instance_info(db, id).context;
    let only_reads = || {
        !class.file(db).is_source(db)
            && spec::class_variances(db, class).iter().all(|each| *each == Variance::CONTRAVARIANT)
    };
    let asks = |needs: &[Predicate]| may_ask_for(db, needs, data);
    asks(&types::class_info(db, class).superclasses)
        || (asks(context) && (id.file(db).is_source(db) || !only_reads()))
        || (asks(&spec::implicit_needs(db, id)) && !only_reads())
}

/// Whether one of the constraints may be met by the generic instance of the type.
fn may_ask_for(db: &dyn Db, constraints: &[Predicate], data: TypeId) -> bool {
    constraints.iter().any(|constraint| match constraint {
        Predicate::Class(class, types) => {
            is_generic(db, *class)
                && types.last().and_then(Type::as_data).is_none_or(|(id, _)| id == data)
        }
        Predicate::Equal(..) => false,
        Predicate::Other(_) => true,
    })
}

fn is_generic(db: &dyn Db, class: ClassId) -> bool {
    matches!(KnownClass::of(db, class), Some(KnownClass::Generic | KnownClass::Generic1))
}
