//! The parts of an application: its head and its arguments.

use hir::{ConstructorId, Db, KnownValue, Location, Name, SourceFile, ValueId};
use logic::Term;
use spec::RefinementType;
use types::{ExprId, Type};

use super::state::definitions::DefinitionId;
use super::value::Value;
use crate::divergence::{Divergence, Treatment, treatment};

pub(crate) struct Head {
    pub(crate) name: Option<Name>,
    pub(crate) ty: RefinementType,
    /// The unrefined types for the variables of `ty`.
    pub(crate) types: Vec<RefinementType>,
    pub(crate) meaning: Meaning,
    /// Set if it is defined in this unit, so that the call may be recursive.
    pub(crate) definition: Option<DefinitionId>,
    /// The top-level value that it names, and the Haskell types that it is used at.
    pub(crate) global: Option<(ValueId, Vec<Type>)>,
    pub(crate) divergence: Divergence,
    /// Whether it is a function of the library that computes at a type such as `Natural`.
    pub(crate) has_partial_arithmetic: bool,
    /// Whether it is handed an instance that the logic cannot tell from another.
    pub(crate) has_hidden_dictionary: bool,
}

impl Head {
    pub(crate) fn new(name: Option<Name>, ty: RefinementType, meaning: Meaning) -> Head {
        let (types, definition, global, divergence) = Default::default();
        Head {
            name,
            ty,
            types,
            meaning,
            definition,
            global,
            divergence,
            has_partial_arithmetic: false,
            has_hidden_dictionary: false,
        }
    }

    pub(crate) fn of_value(name: Option<Name>, value: Value) -> Head {
        let divergence = Divergence::new(value.is_partial, false);
        Head { divergence, ..Head::new(name, value.ty.clone(), Meaning::Value(value)) }
    }

    pub(crate) fn is(&self, db: &dyn Db, known: KnownValue) -> bool {
        self.global.as_ref().is_some_and(|(value, _)| known.is(db, *value))
    }

    pub(crate) fn known(&self, db: &dyn Db) -> Option<KnownValue> {
        KnownValue::or_namesake(db, self.global.as_ref()?.0)
    }

    pub(crate) fn is_extreme(&self, db: &dyn Db) -> bool {
        matches!(self.known(db), Some(KnownValue::Maximum | KnownValue::Minimum))
    }

    /// What it does with the argument at `position`, of `count`.
    pub(crate) fn treatment(
        &self,
        db: &dyn Db,
        module: SourceFile,
        caller: ValueId,
        position: usize,
        count: usize,
    ) -> Treatment {
        let of_global = |(value, types): &(ValueId, Vec<Type>)| {
            treatment(db, module, caller, *value, types, position, count)
        };
        self.global.as_ref().map_or(Treatment::Lazy, of_global)
    }
}

/// What the logic knows of a head.
pub(crate) enum Meaning {
    /// A value, whose refinement has been assumed.
    Value(Value),
    /// A call returns the term that applies this one.
    Transparent(Term),
    /// A call returns what its type says. The term only describes the call.
    Opaque(Term),
    Constructor(ConstructorId),
}

/// What a head is applied to, before anything is known of it.
#[derive(Clone)]
pub(crate) enum Operand {
    Expr(ExprId),
    Value(Value, Location),
}

impl Operand {
    pub(crate) fn as_expr(&self) -> Option<ExprId> {
        match self {
            Operand::Expr(expr) => Some(*expr),
            Operand::Value(..) => None,
        }
    }
}

pub(crate) enum Argument {
    Value(Value, Location),
    /// Checked against the parameter's type, once that is known.
    Deferred(ExprId),
    /// An argument that is evaluated only under the premise, as the action of `when` is.
    Under(Premise, Box<Argument>),
    /// A field in which a productive definition calls itself.
    Corecursive(ExprId),
}

impl Argument {
    /// Its value, if that is known to return.
    pub(crate) fn as_total(&self) -> Option<&Value> {
        match self {
            Argument::Value(value, _) if value.is_total() => Some(value),
            _ => None,
        }
    }
}

pub(crate) enum Premise {
    Condition(Term),
    /// Some value of this type, with no code behind it. The parameter's type may mention it by the
    /// variable.
    Value(logic::Variable, RefinementType),
}
