//! Values, and the handles of what the heap holds. Only the heap makes a handle.

use hir::ConstructorId;

use crate::typing::ids::Types;

/// A value in weak head normal form. A newtype is the value that it wraps.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Value {
    /// Any integer, or a character.
    Int(i128),
    /// Finite, unless the module has machine numbers.
    Double(f64),
    Data(Data),
    Function(FunctionId),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Data {
    pub(crate) constructor: ConstructorId,
    /// The constructor's type arguments, which a match on an existential type reads.
    pub(crate) types: Types,
    pub(super) first: u32,
    pub(crate) arity: u32,
}

/// A value that may not have been computed yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Thunk(pub(super) u32);

#[derive(Clone, Copy, Debug)]
pub(crate) struct FunctionId(pub(super) u32);

/// A list of bindings, innermost first.
#[derive(Clone, Copy, Default)]
pub(crate) struct Link(pub(super) Option<u32>);

pub(crate) fn character(code: i128) -> Option<char> {
    char::from_u32(code.try_into().ok()?)
}
