//! The dictionaries that a use of an overloaded name is handed, and whether the logic models them.
//!
//! Overloaded code is proved once, for lawful instances and exact numbers, and its calls are told
//! apart by sorts. A dictionary that departs from this cannot share in those proofs.

use hir::{ClassId, Db, InstanceId, KnownClass, KnownType, SourceFile};
use indexmap::IndexSet;
use limits::Reached;
use types::{InstanceOrigin, Predicate, Substitution, Type};

use crate::lawful::is_lawful;
use crate::refinement::RefinementType;
use crate::signatures::{Status, signature};
use crate::sorts::{embedding, sort_of};
use crate::variance::is_unmappable;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dictionary {
    pub class: ClassId,
    pub types: Vec<Type>,
    pub instance: InstanceId,
    pub departure: Option<Departure>,
}

impl Dictionary {
    /// Whether code that is lifted into the logic means the same at this instance.
    pub fn is_modelled(&self) -> bool {
        matches!(self.departure, None | Some(Departure::Overflowing))
    }

    /// Whether it is an `Eq` or an `Ord`.
    pub fn is_comparison(&self, db: &dyn Db) -> bool {
        matches!(KnownClass::of(db, self.class), Some(KnownClass::Eq | KnownClass::Ord))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Departure {
    /// It is written by hand, so the laws of its class may not hold.
    Unlawful,
    /// Its arithmetic wraps at a fixed width.
    Wrapping,
    /// It is the arithmetic of an `Int` that has 64 bits. The logic is exact where that fits.
    Overflowing,
    /// It is about floating-point numbers, which round and are not totally ordered.
    Rounding,
    /// Some of its methods have preconditions, as `succ` has at a derived `Enum`.
    Partial,
    /// Another instance has the same sorts, as those at `Int` and `Integer` have.
    SharedSort,
}

/// The instances that meet the constraints, with all that those use in turn: superclasses,
/// contexts, and the instances of the fields of a derived one.
pub fn dictionaries<'db>(
    db: &'db dyn Db,
    module: SourceFile,
    constraints: &[Predicate],
) -> Result<Vec<&'db Dictionary>, Reached> {
    let mut found = Vec::new();
    for constraint in constraints {
        found.extend(closure(db, module, constraint.clone()).as_ref().map_err(|reached| *reached)?);
    }
    Ok(found)
}

#[salsa::tracked]
fn closure(
    db: &dyn Db,
    module: SourceFile,
    constraint: Predicate,
) -> Result<Vec<Dictionary>, Reached> {
    let (mut needed, mut next) = (IndexSet::from([constraint]), 0);
    let mut found: Vec<Dictionary> = Vec::new();
    while let Some(constraint) = needed.get_index(next).cloned() {
        next += 1;
        limits::DICTIONARIES.check(next)?;
        if let Predicate::Other(_) = constraint {
            let reduced = constraint.map(|ty| types::normalize(db, module, ty));
            needed.extend(
                types::Rule::of(db, &reduced).into_iter().flat_map(|rule| rule.conclusions),
            );
            needed.extend(types::conjuncts(db, &reduced));
        }
        let Predicate::Class(class, types) = constraint else { continue };
        let info = types::class_info(db, class);
        let at_types = Substitution::new(&info.parameters, &types);
        needed.extend(info.superclasses.iter().map(|superclass| superclass.substitute(&at_types)));
        let Some((instance, arguments)) = types::find_instance(db, module, class, &types) else {
            continue;
        };
        let context = &types::instance_info(db, instance).context;
        needed.extend(context.iter().map(|premise| premise.substitute(&arguments)));
        // These are left at the instance's own variables. Substituting would never end for a nested
        // type such as `data Nest a = Nest (Nest (a, a))`.
        needed.extend(implicit_needs(db, instance));
        let departure = departure(db, module, class, &types, instance);
        found.push(Dictionary { class, types, instance, departure });
    }
    Ok(found)
}

/// What the code that the compiler writes for an instance uses.
pub fn implicit_needs(db: &dyn Db, id: InstanceId) -> Vec<Predicate> {
    let instance = types::instance_info(db, id);
    let Some(class) = instance.class.filter(|_| !instance.is_trusted) else { return Vec::new() };
    if matches!(instance.origin, InstanceOrigin::Stock | InstanceOrigin::Via(_)) {
        return types::derived_requirements(db, id);
    }
    // A default signature may ask for more than the class does.
    let methods = types::class_info(db, class).methods.iter();
    let defaults = methods.filter(|method| instance.definition_of(method.id).is_none());
    let needs = defaults.filter_map(|method| method.default).flat_map(|default| {
        let (variables, context, _) = types::value_type(db, default).split_forall();
        let at_head = Substitution::new(variables, &instance.head);
        context.iter().skip(1).map(move |premise| premise.substitute(&at_head))
    });
    needs.collect()
}

fn departure(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    types: &[Type],
    instance: InstanceId,
) -> Option<Departure> {
    let info = types::instance_info(db, instance);
    let has_preconditions = || {
        info.methods.iter().any(|(_, method)| {
            let signature = signature(db, module, *method);
            signature.status != Status::Absent
                && !signature.ty.without_promises(db, module).is_trivial()
        })
    };
    let cannot_map = || {
        !info.is_trusted
            && types
                .iter()
                .any(|ty| is_unmappable(db, module, &RefinementType::trivial(db, ty), &|_| true))
    };
    let is_float = |ty: &Type| crate::float_format(db, module, ty).is_some();
    match KnownClass::of(db, class) {
        _ if types.iter().any(is_float) && has_laws(db, class) => Some(Departure::Rounding),
        Some(KnownClass::Num | KnownClass::Enum | KnownClass::Bits)
            if types.iter().any(|ty| crate::is_machine_int(db, module, ty)) =>
        {
            Some(Departure::Overflowing)
        }
        _ if has_laws(db, class) && !is_lawful(db, module, class, types) => {
            Some(Departure::Unlawful)
        }
        Some(KnownClass::Functor) if cannot_map() => Some(Departure::Unlawful),
        Some(KnownClass::Monad)
            if !types.iter().all(|ty| crate::sequences_by_bind(db, module, ty)) =>
        {
            Some(Departure::Unlawful)
        }
        Some(KnownClass::Num) if types.iter().any(|ty| wraps(db, module, &sort_of(db, ty))) => {
            Some(Departure::Wrapping)
        }
        Some(KnownClass::Enum)
            if info.is_derived() && !matches!(info.origin, InstanceOrigin::Via(_)) =>
        {
            Some(Departure::Partial)
        }
        Some(KnownClass::Num | KnownClass::Enum) if has_preconditions() => Some(Departure::Partial),
        // The laws of these classes fix their meaning at each sort, so two types that share a sort
        // cannot disagree.
        Some(KnownClass::Enum) => None,
        _ if has_laws(db, class) => None,
        _ => shares_sorts(db, module, class, types, instance).then_some(Departure::SharedSort),
    }
}

/// Whether arithmetic at this sort wraps. `Int64` has the range of `Int`, whose overflow is left aside
/// without `--machine-numbers`.
pub fn wraps(db: &dyn Db, module: SourceFile, sort: &logic::Sort) -> bool {
    matches!(sort.head(), logic::Head::Fixed { bits, signed }
        if *bits < 64 || !signed || crate::has_machine_numbers(db, module))
}

/// Whether the library assumes something of the methods of this class.
#[salsa::tracked(returns(copy))]
pub fn has_laws(db: &dyn Db, class: ClassId) -> bool {
    let (home, mut methods) = (class.file(db), types::class_info(db, class).methods.iter());
    home.is_trusted(db)
        && methods.any(|method| signature(db, home, method.id).status == Status::Assumed)
}

/// Whether the logic could confuse this instance with another, since it sees only sorts. `Int` and
/// `Integer` share a sort: calls at `Int` keep the symbol, and those at `Integer` do not.
fn shares_sorts(
    db: &dyn Db,
    module: SourceFile,
    class: ClassId,
    types: &[Type],
    instance: InstanceId,
) -> bool {
    fn borrows_sort(db: &dyn Db, ty: &Type) -> bool {
        use KnownType::*;
        let mut found = ty.as_data().is_some_and(|(id, _)| {
            embedding(db, id).is_some()
                && !matches!(
                    KnownType::of(db, id),
                    Some(
                        Bool | Char
                            | Double
                            | Int
                            | Set
                            | Map
                            | Bag
                            | Int8
                            | Int16
                            | Int32
                            | Int64
                            | Word8
                            | Word16
                            | Word32
                            | Word64
                    )
                )
        });
        ty.kind().for_each_child(|child| found = found || borrows_sort(db, child));
        found
    }
    // Not all the instances of an installed class are known, so assume that another one shares the
    // sort.
    if class.file(db).is_installed(db) && types.iter().any(|ty| borrows_sort(db, ty)) {
        return true;
    }
    // Generic code may have been proved for the instance that this one overlaps.
    let specific = types::instance_info(db, instance);
    let is_overlapped = |&other: &InstanceId| {
        let general = types::instance_info(db, other);
        other != instance
            && Substitution::default().match_types(
                &general.variables,
                &general.head,
                &specific.head,
            )
    };
    let overlaps = || {
        !specific.is_trusted
            && crate::reflects(db, module)
            && hir::instances_of(db, module, class).iter().any(is_overlapped)
    };
    overlaps()
        || types.iter().any(|ty| borrows_sort(db, ty))
            && hir::instances_of(db, module, class).iter().any(|&other| {
                let mut found = logic::SortSubstitution::default();
                let mut pairs = types::instance_info(db, other).head.iter().zip(types);
                other != instance
                    && pairs
                        .all(|(head, ty)| sort_of(db, head).matches(&sort_of(db, ty), &mut found))
            })
}
