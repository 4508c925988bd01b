//! The operations on strings, which are lists of characters.

use crate::{Operator, Sort, StringOperator, Term};

impl StringOperator {
    pub fn apply(self, operands: Vec<Term>) -> Term {
        let sort = match self {
            Self::Length => Sort::int(),
            Self::Append | Self::Slice => Sort::string(),
            Self::IsPrefix | Self::IsSuffix | Self::Contains => Sort::bool(),
        };
        Term::apply(Operator::Strings(self), operands, sort)
    }

    /// As annotations spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Length => "strLen",
            Self::Append => "concatString",
            Self::Slice => "subString",
            Self::IsPrefix => "strPrefixOf",
            Self::IsSuffix => "strSuffixOf",
            Self::Contains => "strContains",
        }
    }
}

impl Sort {
    pub fn string() -> Sort {
        Sort::list(Sort::char())
    }
}
