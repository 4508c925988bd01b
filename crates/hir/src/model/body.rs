//! The code of one value, with names and fixities resolved and record puns and wildcards expanded.

use std::ops::Index;

use la_arena::{Arena, Idx};
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::{ConstructorId, Item, Location, Name, Node, Signature, Type, ValueId};

pub type ExpressionId = Idx<Expression>;
pub type PatternId = Idx<Pattern>;
/// Each binder has its own, so there is no shadowing.
pub type LocalId = Idx<Local>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Body {
    pub value: ValueId,
    pub root: Root,
    pub expressions: Arena<Expression>,
    pub patterns: Arena<Pattern>,
    pub locals: Arena<Local>,
    /// False if any of it is broken, unsupported or unresolved, even where no `Missing` shows it.
    /// Such a body must not be called verified.
    pub is_complete: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Root {
    /// At least one clause, and all with the same number of patterns, which may be zero.
    Function(Vec<Clause>),
    /// The value is `variable` of a top-level pattern binding. Uses of it are `Global`.
    Pattern { pattern: PatternId, right: RightHandSide, variable: LocalId },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Local {
    pub name: Name,
    /// Its signature in the `let` or `where` that binds it.
    pub signature: Option<Signature>,
}

/// An equation of a function, or an alternative of a `case`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clause {
    pub location: Location,
    /// Each `@a` before the patterns. They name the first variables of the function's type.
    pub type_binders: Vec<Signature>,
    pub patterns: Vec<PatternId>,
    pub right: RightHandSide,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RightHandSide {
    /// The `where` bindings, in source order.
    pub bindings: Vec<Binding>,
    /// At least one. `= e` is one alternative with no guards.
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    pub guards: Vec<Statement>,
    pub body: ExpressionId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Binding {
    /// `f x = ..`, and `x = ..` too. The clauses are as in [`Root::Function`].
    Function { local: LocalId, clauses: Vec<Clause> },
    /// Any other left side, `!x` included.
    Pattern { pattern: PatternId, right: RightHandSide },
}

/// A statement of `do`, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Statement {
    Expression(ExpressionId),
    Bind(PatternId, ExpressionId),
    Let(Vec<Binding>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Integer(BigInt),
    Rational(BigRational),
    Char(char),
    String(String),
    /// A literal with a `#` after it.
    Unboxed(Box<Literal>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    /// Broken, unsupported or from an unresolved import. Its module has a problem that says so.
    Missing,
    /// `_`, or an unbound `_name`. No problem has been reported for it.
    Hole,
    Local(LocalId),
    Global(ValueId),
    Constructor(ConstructorId),
    Literal(Literal),
    /// Operators too: `a + b` is `Apply(Apply(+, a), b)` and `(a +)` is `Apply(+, a)`.
    Apply(ExpressionId, ExpressionId),
    TypeApply(ExpressionId, Type),
    Negate(ExpressionId),
    /// `(+ b)`.
    RightSection {
        operator: ExpressionId,
        operand: ExpressionId,
    },
    Lambda(Vec<PatternId>, ExpressionId),
    /// `\case` and `\cases`. The clauses have one number of patterns; with no clauses it is 1.
    LambdaCase(Vec<Clause>),
    Let(Vec<Binding>, ExpressionId),
    If {
        condition: ExpressionId,
        then: ExpressionId,
        otherwise: ExpressionId,
    },
    MultiWayIf(Vec<Alternative>),
    Case(ExpressionId, Vec<Clause>),
    Do {
        statements: Vec<Statement>,
        last: ExpressionId,
    },
    /// A saturated tuple is an application of its constructor. Here, some component is left out.
    TupleSection(Vec<Option<ExpressionId>>),
    /// At least one element: `[]` is a constructor.
    List(Vec<ExpressionId>),
    Range {
        from: ExpressionId,
        then: Option<ExpressionId>,
        to: Option<ExpressionId>,
    },
    Comprehension(ExpressionId, Vec<Statement>),
    /// One entry for each field of the constructor, in order; `None` if it is not given.
    Record(ConstructorId, Vec<Option<ExpressionId>>),
    Update(ExpressionId, Vec<(ValueId, ExpressionId)>),
    Annotated(ExpressionId, Signature),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// Broken or unresolved. It keeps the patterns inside it, so that their variables are bound.
    Missing(Vec<PatternId>),
    Wildcard,
    /// `x`, or `x@p`.
    Bind(LocalId, Option<PatternId>),
    /// Tuples, lists and records too: a record pattern has one entry for each field, in order.
    /// Otherwise the number of patterns is as written, and may be wrong.
    Constructor(ConstructorId, Vec<PatternId>),
    /// A number here may be negative.
    Literal(Literal),
    Lazy(PatternId),
    Bang(PatternId),
    View(ExpressionId, PatternId),
    Annotated(PatternId, Signature),
    /// `C @a @b x`. The inner pattern is a `Constructor`.
    Instantiated(PatternId, Vec<Signature>),
}

impl Body {
    pub fn expression_location(&self, expression: ExpressionId) -> Location {
        Item::Body(self.value).at(Node::Expression(expression))
    }

    pub fn pattern_location(&self, pattern: PatternId) -> Location {
        Item::Body(self.value).at(Node::Pattern(pattern))
    }

    pub fn local_location(&self, local: LocalId) -> Location {
        Item::Body(self.value).at(Node::Local(local))
    }
}

impl Index<ExpressionId> for Body {
    type Output = Expression;

    fn index(&self, id: ExpressionId) -> &Expression {
        &self.expressions[id]
    }
}

impl Index<PatternId> for Body {
    type Output = Pattern;

    fn index(&self, id: PatternId) -> &Pattern {
        &self.patterns[id]
    }
}

impl Index<LocalId> for Body {
    type Output = Local;

    fn index(&self, id: LocalId) -> &Local {
        &self.locals[id]
    }
}
