//! The deriving strategy of an instance: stock, via another type, or anyclass.

use hir::{ClassId, Db, InstanceId, KnownClass, Strategy};

use crate::data::unwrap_newtype;
use crate::instance_head::instance_head;
use crate::lower::lower_type;
use crate::ty::Type;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InstanceOrigin {
    Written,
    /// Derived by the rules of the Haskell report.
    Stock,
    /// Derived from the instance for another type with the same representation.
    Via(Type),
    /// Derived with nothing but the class's default methods.
    AnyClass,
}

/// What a class of the library needs of the fields, to be derived in the stock way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stock {
    /// `Eq`: an instance for each field.
    Fields,
    /// `Functor`: an instance for each type constructor around the last parameter.
    Containers,
    Nothing,
}

pub(crate) fn stock(db: &dyn Db, class: ClassId) -> Option<Stock> {
    use KnownClass::*;
    match KnownClass::of(db, class)? {
        Eq | Ord | Show | Read | Bounded | Ix | Data => Some(Stock::Fields),
        Functor | Foldable | Traversable => Some(Stock::Containers),
        Enum | Generic | Generic1 | Typeable => Some(Stock::Nothing),
        _ => None,
    }
}

pub(crate) fn derived_origin(db: &dyn Db, id: InstanceId) -> InstanceOrigin {
    let instance = hir::instance(db, id);
    let (hir::InstanceOrigin::Clause(_, strategy) | hir::InstanceOrigin::Standalone(strategy)) =
        &instance.origin
    else {
        return InstanceOrigin::Written;
    };
    let via_representation = || {
        let representation = unwrap_newtype(db, instance_head(db, id).arguments.last()?)?;
        Some(InstanceOrigin::Via(representation))
    };
    let derived = match (strategy, instance.class) {
        (Strategy::Via(ty), _) => Some(InstanceOrigin::Via(lower_type(db, ty))),
        (Strategy::Newtype, _) => via_representation(),
        (Strategy::AnyClass, _) | (_, None) => None,
        (Strategy::Unspecified, Some(class)) if KnownClass::Enum.is(db, class) => {
            via_representation().or(Some(InstanceOrigin::Stock))
        }
        (Strategy::Stock, _) => Some(InstanceOrigin::Stock),
        (Strategy::Unspecified, Some(class)) if stock(db, class).is_some() => {
            Some(InstanceOrigin::Stock)
        }
        (Strategy::Unspecified, _)
            if hir::extensions(db, id.file(db)).contains(hir::Extension::DeriveAnyClass) =>
        {
            None
        }
        (Strategy::Unspecified, _) => via_representation(),
    };
    derived.unwrap_or(InstanceOrigin::AnyClass)
}
