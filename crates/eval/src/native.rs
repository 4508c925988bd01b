//! The functions that have no Haskell body. This module names them, and the interpreter runs them.

pub(crate) mod arithmetic;
pub(crate) mod derived;
pub(crate) mod effect;
pub(crate) mod primitive;

use hir::ConstructorId;

use crate::heap::value::Thunk;
use crate::native::arithmetic::CheckedOperation;
use crate::native::derived::Derived;
use crate::native::effect::Effect;
use crate::native::primitive::Primitive;
use crate::typing::ids::Types;

/// A function that has no Haskell body.
#[derive(Clone, Copy)]
pub(crate) enum Native {
    Constructor(ConstructorId, Types),
    Selector(hir::ValueId),
    Primitive(Primitive),
    Effect(Effect),
    Derived(Derived, Types),
    /// Arithmetic that may overflow.
    Checked(CheckedOperation),
    Identity,
    Constant(Thunk),
    /// Adds to a number.
    Shift(i128),
    /// `\x -> if x == key then first else second`.
    Step(i128, Thunk, Thunk),
}
