//! The methods of instances that are derived in the stock way.

use hir::{ClassId, Db, KnownClass, KnownValue, ValueId};

use crate::stop::{Result, Stop};

pub(crate) const UNDERIVABLE: Stop =
    Stop::Unrunnable("it uses a derived instance that only GHC can run");

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Derived {
    Equal,
    Compare,
    FromEnum,
    ToEnum,
    EnumFrom,
    MinBound,
    MaxBound,
    Map,
    Fold,
    Range,
    InRange,
    Show,
}

impl Derived {
    /// `None` if the class's default does what the derived method does.
    pub(crate) fn of(db: &dyn Db, class: ClassId, method: ValueId) -> Result<Option<Derived>> {
        use KnownClass::{Enum, Eq, Foldable, Functor, Ix, Ord, Show};
        Ok(Some(match (KnownClass::of(db, class), KnownValue::of(db, method)) {
            (Some(Ix), _) if method.name(db) == "range" => Derived::Range,
            (Some(Ix), _) if method.name(db) == "inRange" => Derived::InRange,
            (_, Some(KnownValue::Foldr)) => Derived::Fold,
            (_, Some(KnownValue::Equal)) => Derived::Equal,
            (_, Some(KnownValue::Compare)) => Derived::Compare,
            (_, Some(KnownValue::FromEnum)) => Derived::FromEnum,
            (_, Some(KnownValue::ToEnum)) => Derived::ToEnum,
            (_, Some(KnownValue::EnumFrom)) => Derived::EnumFrom,
            (_, Some(KnownValue::EnumFromThen)) => return Err(UNDERIVABLE),
            (_, Some(KnownValue::MinBound)) => Derived::MinBound,
            (_, Some(KnownValue::MaxBound)) => Derived::MaxBound,
            (_, Some(KnownValue::Fmap)) => Derived::Map,
            (_, Some(KnownValue::ShowsPrec)) => Derived::Show,
            (Some(Eq | Ord | Enum | Functor | Foldable | Ix | Show), _) => return Ok(None),
            _ => return Err(UNDERIVABLE),
        }))
    }

    pub(crate) fn arity(self) -> usize {
        match self {
            Derived::MinBound | Derived::MaxBound => 0,
            Derived::FromEnum | Derived::ToEnum | Derived::EnumFrom | Derived::Range => 1,
            Derived::Equal | Derived::Compare | Derived::Map | Derived::InRange => 2,
            Derived::Show | Derived::Fold => 3,
        }
    }
}
