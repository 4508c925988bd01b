//! The handle of an interned refinement type.

/// A refinement type without type variables. What is inside it is worked out once, when needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Contract(pub(super) u32);
