//! The kinds of things that a proof may trust.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Assume,
    Ignore,
    Fail,
    Lazy,
    Define,
    Invariant,
    /// The refined result of a measure that has no equations.
    Measure,
    Embed,
    Variance,
    Undefined,
    /// A use of the library's ways around a proof, such as `Admit` and `liquidAssume`.
    Admit,
    /// That a written instance obeys the laws which a function of the library relies on.
    Laws,
    /// That the code which a splice or a quasi-quote stands for is safe.
    Splice,
    /// That the functions of an installed package are total.
    Package,
    Option,
}

/// Whether the assumptions of the bundled library are part of an audit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Library {
    Listed,
    LeftOut,
}

impl Kind {
    pub fn as_str(self) -> &'static str {
        match self {
            Kind::Assume => "assume",
            Kind::Ignore => "ignore",
            Kind::Fail => "fail",
            Kind::Lazy => "lazy",
            Kind::Define => "define",
            Kind::Invariant => "invariant",
            Kind::Measure => "measure",
            Kind::Embed => "embed",
            Kind::Variance => "variance",
            Kind::Undefined => "undefined",
            Kind::Admit => "admit",
            Kind::Laws => "laws",
            Kind::Splice => "splice",
            Kind::Package => "package",
            Kind::Option => "option",
        }
    }
}
