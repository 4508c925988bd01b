//! What a caller needs to know of a random function.

use super::grammar::Type;

pub(super) struct Signature {
    pub(super) name: &'static str,
    pub(super) is_polymorphic: bool,
    pub(super) parameters: Vec<Parameter>,
    pub(super) result: Type,
    /// Whether it recurses on its first parameter.
    pub(super) is_recursive: bool,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) ty: Type,
}

pub(super) struct Parameter {
    pub(super) variable: Variable,
    pub(super) precondition: Option<Precondition>,
    pub(super) contract: Option<&'static Contract>,
}

/// A condition that a caller can test.
pub(super) struct Precondition {
    pub(super) refinement: String,
    /// The test and a near miss of it, as templates in which parameters are labels.
    pub(super) hazard: [String; 2],
}

/// A type that is refined inside, so that a caller must build an argument to fit it.
pub(super) struct Contract {
    pub(super) ty: Type,
    pub(super) written: &'static str,
    pub(super) argument: &'static str,
}

impl Signature {
    /// Whether the depth of its recursion is this parameter's value.
    pub(super) fn counts_down(&self, name: &str) -> bool {
        let first = &self.parameters[0].variable;
        self.is_recursive && first.ty == Type::Int && first.name == name
    }
}

impl Parameter {
    pub(super) fn refined(&self, element: &str) -> String {
        let Variable { name, ty } = &self.variable;
        match (&self.precondition, self.contract) {
            (Some(precondition), _) => {
                format!("{name}:{{{} | {}}}", ty.written(element), precondition.refinement)
            }
            (None, Some(contract)) => format!("{name}:{}", contract.written),
            (None, None) => format!("{name}:{}", ty.written(element)),
        }
    }
}
