//! How the values of each type are represented at run time.

use std::ops::RangeInclusive;

use hir::{ConstructorId, Db, ValueId};
use types::{Type, TypeVariable};

use crate::typing::ids::Types;

/// Each [`Types`] here is a list of one type.
pub(crate) enum Form {
    Integer(RangeInclusive<i128>),
    Char,
    Double,
    /// A pair in lowest terms.
    Ratio,
    List(Types),
    Collection(Collection),
    Newtype(ConstructorId, Types),
    /// The constructors that can build a value of this very type.
    Data(Vec<ConstructorId>),
    Function(Types, Types),
    /// An action of `IO`.
    Action,
    Stored(Storage),
    Opaque,
}

/// A type of the library that is a list at run time.
pub(crate) struct Collection {
    pub(crate) element: Types,
    pub(crate) order: Order,
    /// `fromList` or `pack`.
    pub(crate) builder: ValueId,
    /// The element's type, over the parameters that follow it.
    pub(crate) scheme: (Type, Vec<types::TypeVariable>),
    /// Whether its keys are ordered by their structure, so that sorting need not run any code.
    pub(crate) is_plain: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    Any,
    Members,
    Keys,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Layout {
    /// A cell.
    Reference,
    /// A list of cells.
    Vector,
    /// A pair of the bounds and a list of cells.
    Array,
    /// An immutable `Array`.
    Unboxed,
}

pub(crate) struct Storage {
    pub(crate) layout: Layout,
    /// Whether the actions that make it are those of `ST`.
    pub(crate) is_local: bool,
    /// An element, a list or an `Array`.
    pub(crate) contents: Types,
    /// The type of the contents, over the parameters that follow it.
    pub(crate) scheme: (Type, Vec<TypeVariable>),
}

/// The library's constructor of immutable arrays, which no program can name.
pub(crate) fn is_array(db: &dyn Db, id: ConstructorId) -> bool {
    id.name(db) == "Array" && id.parent(db).file(db).is_built_in(db)
}

pub(crate) fn fixed_range(bits: u8, is_signed: bool) -> RangeInclusive<i128> {
    if is_signed { -(1 << (bits - 1))..=(1 << (bits - 1)) - 1 } else { 0..=(1 << bits) - 1 }
}
