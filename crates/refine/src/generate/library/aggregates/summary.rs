//! What a call computes of a container.

use logic::{Operator, Term};
use spec::RefinementType;

use crate::generate::library::containers::Container;
use crate::generate::value::Value;

pub(crate) struct Aggregate(pub(super) Container, pub(super) Summary);

impl Aggregate {
    pub(crate) fn keeps_length(&self) -> bool {
        matches!(self.1, Summary::Singletons { is_exact: true })
    }
}

pub(crate) enum Summary {
    /// `all` or `any`: the result is `unanimous` just if the test, of this type, says so of each element.
    Test {
        test: RefinementType,
        unanimous: bool,
    },
    /// `filter` or `find`: the result is empty only if the test refuses each element.
    Selection {
        test: RefinementType,
        is_optional: bool,
    },
    /// `mapM_` and the like. If the whole action yields, the variable is true, and then each
    /// element has the type.
    Validation(Term, RefinementType),
    /// The result is `present` just if the value is an element.
    Search {
        sought: Value,
        present: bool,
    },
    Extreme(Operator),
    Sum,
    Product,
    /// A sum or a product of floating-point numbers.
    Rounded {
        is_product: bool,
    },
    Concatenation,
    /// A list with one chunk of this type for each element.
    Chunks(RefinementType),
    /// Like `Chunks`, where each chunk has exactly one element, or else at most one.
    Singletons {
        is_exact: bool,
    },
    /// Like `Chunks`, where a chunk has one element if the pattern matches, and otherwise none.
    Matches(types::PatternId),
}
