//! The obligations of passing a `Generic` instance, with which code can build any value of the
//! type, whatever its refinements.
//!
//! Installed code whose type only takes such values in, as that of `toJSON` does, builds none.

use hir::{ClassId, Db, InstanceId, KnownClass, Location, SourceFile, TypeId, ValueId, ValueKind};
use indexmap::IndexSet;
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
        // The fields of `Box Count` or `(Count, ())` depend on the arguments that it has here.
        let uses = dictionaries.iter().filter(|dictionary| dictionary.instance == id);
        let wholes = uses.flat_map(|dictionary| &dictionary.types);
        let mut refined = project_types_in(db, module, wholes);
        refined.retain(|&part| spec::has_own_invariant(db, module, part));
        let is_only_read = (instance.origin == InstanceOrigin::Stock
            || !data.file(db).is_source(db))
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

/// The project's written instances that generic code among the dictionaries may run at the types of
/// fields. No constraint shows them, as those on `Rep` are dropped.
pub(super) fn needs_of_fields(
    db: &dyn Db,
    module: SourceFile,
    dictionaries: &[&Dictionary],
) -> Vec<Predicate> {
    let (mut parts, mut defaulted) = (IndexSet::new(), Vec::new());
    for dictionary in dictionaries {
        let is_defaulted = has_generic_default(db, dictionary);
        if is_defaulted {
            defaulted.push(dictionary.class);
        }
        if is_defaulted || is_generic(db, dictionary.class) {
            for whole in &dictionary.types {
                add_parts(db, module, whole, &mut Vec::new(), &mut parts);
            }
        }
    }
    if parts.is_empty() {
        return Vec::new();
    }
    // A generic function does not tell which class it asks of the fields.
    let may_be_asked = |class: &ClassId| {
        let home = class.file(db);
        home.is_installed(db)
            || defaulted.contains(class)
            || (defaulted.is_empty() && !home.is_source(db))
    };
    let mut needs = Vec::new();
    for &id in hir::source_instances(db, module) {
        let instance = types::instance_info(db, id);
        let is_written = !instance.methods.is_empty();
        let Some(class) = instance.class.filter(|class| is_written && may_be_asked(class)) else {
            continue;
        };
        for part in &parts {
            let (head, mut found) = (vec![part.clone()], types::Substitution::default());
            if found.match_types(&instance.variables, &instance.head, &head) {
                needs.push(Predicate::Class(class, head));
            }
        }
    }
    needs
}

/// Whether the project's instance leaves a method to generic code. The bundled `rnf` does not show
/// that its default is generic.
fn has_generic_default(db: &dyn Db, dictionary: &Dictionary) -> bool {
    let id = dictionary.instance;
    let asks =
        |need: &Predicate| matches!(need, Predicate::Class(class, _) if is_generic(db, *class));
    id.file(db).is_source(db)
        && match KnownClass::NormalForm.is(db, dictionary.class) {
            true => types::instance_info(db, id).methods.is_empty(),
            false => spec::implicit_needs(db, id).iter().any(asks),
        }
}

/// Adds the arguments of the type and the types of its fields, and theirs in turn. A type is not
/// opened inside itself, since that would never end for `data Nest a = Nest (Nest (a, a))`.
fn add_parts(
    db: &dyn Db,
    module: SourceFile,
    whole: &Type,
    opened: &mut Vec<TypeId>,
    parts: &mut IndexSet<Type>,
) {
    let mut add = |part: &Type, opened: &mut Vec<TypeId>| {
        let part = types::normalize(db, module, part);
        if parts.insert(part.clone()) {
            add_parts(db, module, &part, opened, parts);
        }
    };
    whole.kind().for_each_child(|argument| add(argument, opened));
    let Some((data, _)) = whole.as_data() else { return };
    if data.file(db).is_source(db) && !opened.contains(&data) {
        opened.push(data);
        for constructor in spec::constructors_of(db, module, data) {
            for field in types::constructor_info(db, constructor).field_types(whole) {
                add(&field, opened);
            }
        }
        opened.pop();
    }
}

/// Whether a field may be a function, which a reader could call with any argument.
fn takes_values(db: &dyn Db, module: SourceFile, data: TypeId) -> bool {
    let constructors = spec::constructors_of(db, module, data).into_iter();
    let mut fields = constructors.flat_map(|id| &types::constructor_info(db, id).fields);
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
