//! The operators that terms apply, interpreted or not.

use serde::{Deserialize, Serialize};

use crate::{Sort, Symbol, UnknownId, Variable};

/// An operator's own sorts are those of the term and of its operands.
///
/// Arithmetic and comparison may mix numeric sorts: an integer beside a real is converted.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Operator {
    Not,
    /// Any number of operands.
    And,
    /// Any number of operands.
    Or,
    Implies,
    IfThenElse,
    /// At any sort. On `Bool` it is equivalence.
    Equal,
    NotEqual,
    /// The order relations hold at any sort. Where the sort has no order of its own, they stand
    /// for some total order.
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    Negate,
    Add,
    Subtract,
    Multiply,
    /// Exact on reals; as `Div` on integers.
    Divide,
    /// Rounds towards negative infinity.
    Div,
    /// Has the sign of the divisor.
    Mod,
    /// Rounds towards zero.
    Quot,
    /// Has the sign of the dividend.
    Rem,
    /// Converts a number to the term's sort: it wraps at a fixed width, and floors a real.
    Convert,
    /// The same value at another sort, where a type equality makes the two sorts one. Undoing a
    /// coercion gives back the value.
    Coerce,

    SetEmpty,
    SetSingleton,
    /// Element, then set.
    SetMember,
    SetUnion,
    SetIntersection,
    SetDifference,
    SetComplement,
    SetSubset,

    BagEmpty,
    /// Element, then how many times it occurs.
    BagSingleton,
    /// Element, then bag.
    BagCount,
    /// Adds the counts.
    BagSum,
    /// The greater count of each element.
    BagMaximum,
    /// The lesser count of each element.
    BagMinimum,
    BagSubset,

    /// The array with one value everywhere.
    ArrayConstant,
    /// Array, then index.
    ArraySelect,
    /// Array, index, value.
    ArrayStore,

    MapEmpty,
    /// Key, value, map.
    MapInsert,
    /// Key, then map.
    MapDelete,
    /// Key, then map.
    MapMember,
    /// Map, then key. Unspecified at a key that is absent.
    MapAt,
    /// Prefers the left operand.
    MapUnion,
    /// Keeps the values of the left operand; the right one may have values of another sort.
    MapIntersection,
    /// The right operand may have values of another sort.
    MapDifference,
    MapKeys,
    MapSubmap,

    Bits(BitOperator),
    Strings(StringOperator),

    /// A constructor with all of its fields.
    Construct(Symbol),
    /// Whether the operand was built by this constructor.
    Test(Symbol),
    /// A constructor's field, by position. Unspecified on a value of another constructor.
    Select(Symbol, usize),
    /// A function of the theory. With fewer operands than its arity, it is a function value.
    Call(Callee),
    /// Applies a function value to one argument.
    Invoke,
    /// An abstract refinement: an uninterpreted predicate.
    Predicate(Variable),
    /// A refinement to be inferred. It occurs only as a conjunct of a hypothesis, or in `Flow`.
    Unknown(UnknownId),
}

/// A function of the theory at particular sorts.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Callee {
    pub name: Symbol,
    /// One for each of the function's `sort_parameters`.
    pub sorts: Vec<Sort>,
    pub arity: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum BitOperator {
    /// The low bits of an integer, in two's complement.
    FromInteger,
    /// The bits as a natural number. The solver knows only its range, and that it undoes `FromInteger`.
    ToInteger,
    /// The same number, which the solver computes from the bits, at great cost.
    SumOfBits,
    /// An index into the table of plain operations, in `bits.rs`.
    Plain(u8),
    /// The left operand has the high bits.
    Concatenate,
    /// The highest and the lowest position that are kept.
    Extract(u32, u32),
    Repeat(u32),
    ZeroExtend(u32),
    SignExtend(u32),
    RotateLeft(u32),
    RotateRight(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum StringOperator {
    Length,
    Append,
    /// String, start, and greatest length. Empty if the start lies outside the string.
    Slice,
    /// The part, then the whole.
    IsPrefix,
    IsSuffix,
    /// The whole, then the part.
    Contains,
}
