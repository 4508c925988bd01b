//! The numbers that stand for types at run time. Only `Typing` gives them out.

/// A list of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Types(pub(super) u32);

/// What the type variables in scope stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scope(pub(super) u32);

impl Types {
    pub(crate) const NONE: Types = Types(0);
}

impl Scope {
    pub(crate) const EMPTY: Scope = Scope(0);
}
