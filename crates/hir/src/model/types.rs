//! Haskell types as written, with names and fixities resolved. Kinds and constraints are types.

use num_bigint::BigInt;

use crate::{ClassId, ConstructorId, Location, Name, TypeId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Type {
    pub location: Location,
    pub kind: TypeKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeKind {
    /// Broken, unsupported or from an unresolved import. Its module has a problem that says so.
    Missing,
    /// `_`.
    Wildcard,
    /// Refers to the innermost binder of this name.
    Variable(Name),
    /// List and tuple types are applications of built-in constructors.
    Constructor(TypeId),
    Class(ClassId),
    /// A data constructor used as a type. Promoted lists and tuples are applications of these.
    Promoted(ConstructorId),
    Natural(BigInt),
    Symbol(String),
    Apply(Box<Type>, Box<Type>),
    Function(Box<Type>, Box<Type>),
    Forall(Vec<TypeParameter>, Box<Type>),
    /// `(C a, D b) => t`.
    Qualified(Vec<Type>, Box<Type>),
    /// `t :: k`.
    Kinded(Box<Type>, Box<Type>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeParameter {
    pub name: Name,
    pub kind: Option<Type>,
}

/// A type together with the variables that it binds without saying so.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    /// The free variables of `ty` that are not in scope already, from left to right. A signature
    /// on a binding or an expression quantifies over them; one on a pattern brings them into scope.
    pub implicit: Vec<Name>,
    /// An explicit `forall` stays here, as [`TypeKind::Forall`].
    pub ty: Type,
}

impl Type {
    /// The head of an application and its arguments.
    pub fn spine(&self) -> (&Type, Vec<&Type>) {
        let (mut head, mut arguments) = (self, Vec::new());
        while let TypeKind::Apply(function, argument) = &head.kind {
            arguments.push(&**argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }
}

pub(crate) fn unkinded(name: Name) -> TypeParameter {
    TypeParameter { name, kind: None }
}
