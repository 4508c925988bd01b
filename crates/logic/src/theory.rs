//! The data types and functions that a constraint system speaks of. They are polymorphic here,
//! and instantiated at the sorts where terms use them.

use std::collections::BTreeMap;
use std::sync::Arc;

use smol_str::SmolStr;

use crate::{Callee, Sort, Substitution, Symbol, Term, Variable};

/// A function or named sort that is absent here is uninterpreted.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Theory {
    pub data_types: BTreeMap<Symbol, Arc<DataType>>,
    pub functions: BTreeMap<Symbol, Arc<Function>>,
    /// For uninterpreted functions: equations that each hold at the very sorts of their call. They
    /// are unfolded for a goal that fails without them, whether PLE is on or not.
    pub equations: BTreeMap<Symbol, Vec<Unfolding>>,
    /// What `<` means at a data type. At the others it is some total order.
    pub orders: BTreeMap<Symbol, Order>,
    /// Facts about each application that matches, of whichever operator.
    pub laws: Vec<Axiom>,
    /// The functions that give the number of members when they are applied to a set.
    pub set_sizes: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Order {
    /// By constructor, and then by each field in turn.
    Lexicographic,
    Reversed,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DataType {
    pub name: Symbol,
    pub parameters: Vec<Variable>,
    pub constructors: Vec<Constructor>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Constructor {
    pub name: Symbol,
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub name: Option<SmolStr>,
    /// It may mention existential variables, which are no parameters of the type. A term then
    /// stores or selects the field at whichever sort it needs.
    pub sort: Sort,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Function {
    pub name: Symbol,
    pub sort_parameters: Vec<Variable>,
    pub parameters: Vec<Sort>,
    pub result: Sort,
    pub definition: Definition,
    /// What holds of every call that matches, such as `len xs >= 0`.
    pub postconditions: Vec<Axiom>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Definition {
    Uninterpreted,
    /// Not recursive, and replaced by its body everywhere.
    Inline(Unfolding),
    /// One equation for each constructor, with a `call` of the form `m (C x y)`.
    Measure(Vec<Axiom>),
    /// Unfolded only by PLE. The body branches with `IfThenElse`.
    Reflected(Unfolding),
}

/// A fact about each call that matches a pattern, whose term and sort variables are universal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Axiom {
    pub call: Term,
    pub fact: Term,
}

/// A function's body, over the variables of `call`, which applies it to its parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Unfolding {
    pub call: Term,
    pub body: Term,
}

impl Axiom {
    pub fn instantiate(&self, call: &Term) -> Option<Term> {
        instantiate(&self.call, call, &self.fact)
    }
}

impl Unfolding {
    pub fn instantiate(&self, call: &Term) -> Option<Term> {
        instantiate(&self.call, call, &self.body)
    }
}

fn instantiate(pattern: &Term, call: &Term, term: &Term) -> Option<Term> {
    let mut substitution = Substitution::default();
    substitution.match_term(pattern, call).then(|| substitution.apply(term))
}

impl DataType {
    /// Whether the field's sort has a variable that is no parameter of the type.
    pub fn is_existential(&self, field: &Field) -> bool {
        let mut found = false;
        field.sort.walk(&mut |sort| {
            found |= matches!(sort.head(), crate::Head::Variable(variable) if !self.parameters.contains(variable));
        });
        found
    }

    /// The sorts of a constructor's fields in `sort`, an instance of this type.
    pub fn field_sorts(&self, constructor: &Constructor, sort: &Sort) -> Vec<Sort> {
        let instance = self.parameters.iter().cloned().zip(sort.arguments().iter().cloned());
        let instance = instance.collect();
        constructor.fields.iter().map(|field| field.sort.substitute(&instance)).collect()
    }
}

impl Theory {
    pub fn equation_of(&self, callee: &Callee) -> Option<&Unfolding> {
        let is_about = |equation: &&Unfolding| {
            equation.call.as_call().is_some_and(|(defined, _)| defined == callee)
        };
        self.equations.get(&callee.name)?.iter().find(is_about)
    }

    pub fn data_type_of(&self, sort: &Sort) -> Option<&Arc<DataType>> {
        match sort.head() {
            crate::Head::Named(name) => self.data_types.get(name),
            _ => None,
        }
    }
}
