//! Haskell types: immutable, shared, free of spans, with synonyms expanded.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use hir::{ClassId, TypeId, ValueId};
use num_bigint::BigInt;
use smol_str::SmolStr;

/// A type. Cloning is cheap; `==` compares structure and does not rename bound variables.
#[derive(Clone)]
pub struct Type(Arc<Node>);

struct Node {
    kind: TypeKind,
    contents: Contents,
    /// How many parts it has, counting shared ones each time.
    size: u32,
    /// The most data types on a path to a leaf.
    depth: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeKind {
    Variable(TypeVariable),
    /// A data type with some or all of its arguments: `Maybe`, `Maybe a`, `[a]`, `(a, b)`.
    Data(TypeId, Vec<Type>),
    Function(Type, Type),
    /// An application whose head is not a data type, as in `m a`.
    Apply(Type, Type),
    /// Never directly nested. Either list may be empty, but not both.
    Forall(Vec<TypeVariable>, Vec<Predicate>, Type),
    /// `(->)` before it has both arguments, as in `instance Functor ((->) r)`.
    Arrow,
    /// A type family with exactly the arguments of its declaration.
    Family(TypeId, Vec<Type>),
    Literal(TypeLiteral),
    /// The type of something broken or unresolved.
    Error,
}

/// A value used as a type, under `DataKinds`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeLiteral {
    Natural(BigInt),
    Symbol(SmolStr),
    Constructor(hir::ConstructorId),
    /// A class as an argument, as in `Dict (Show a)`.
    Class(ClassId),
}

/// A constraint, left of `=>`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    Class(ClassId, Vec<Type>),
    Equal(Type, Type),
    /// Any other type of kind `Constraint`: `c a`, a family, or `forall a. Eq a => Eq (f a)`. After
    /// a substitution it may also be a tuple or an equality; see [`crate::conjuncts`].
    Other(Type),
}

/// A type variable. Different variables may share a name.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct TypeVariable {
    name: SmolStr,
    pub(crate) flavor: Flavor,
}

/// Only `Rigid` variables leave this crate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Flavor {
    Rigid(u32),
    /// Stands for a type that inference has yet to find.
    Meta(u32),
    /// Left open by the monomorphism restriction, for the rest of the module to decide.
    Weak(ValueId, u32),
}

impl TypeVariable {
    /// The variable that a declaration calls `name`.
    pub fn named(name: impl Into<SmolStr>) -> Self {
        Self::new(name, Flavor::Rigid(0))
    }

    /// A variable of the same name that `index` tells apart.
    pub fn numbered(&self, index: u32) -> Self {
        Self::new(self.name.clone(), Flavor::Rigid(index))
    }

    pub(crate) fn new(name: impl Into<SmolStr>, flavor: Flavor) -> Self {
        Self { name: name.into(), flavor }
    }

    pub fn name(&self) -> &SmolStr {
        &self.name
    }

    /// Tells variables of one name apart.
    pub fn index(&self) -> u32 {
        match self.flavor {
            Flavor::Rigid(index) | Flavor::Meta(index) | Flavor::Weak(_, index) => index,
        }
    }

    /// The first variable of this name, from this one on, that is not `taken`.
    pub fn avoiding(&self, taken: impl Fn(&TypeVariable) -> bool) -> Self {
        let mut candidate = self.clone();
        while taken(&candidate) {
            candidate.flavor = Flavor::Rigid(candidate.index() + 1);
        }
        candidate
    }
}

/// What occurs in a type, so that traversals can skip most of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Contents(u8);

impl Contents {
    const NOTHING: Self = Self(0);
    pub(crate) const RIGID: Self = Self(1);
    pub(crate) const META: Self = Self(2);
    pub(crate) const WEAK: Self = Self(4);
    pub(crate) const VARIABLE: Self = Self(7);
    pub(crate) const FAMILY: Self = Self(8);
    pub(crate) const ERROR: Self = Self(16);
}

impl Type {
    fn new(kind: TypeKind) -> Self {
        let at_root = match &kind {
            TypeKind::Variable(variable) => match variable.flavor {
                Flavor::Rigid(_) => Contents::RIGID,
                Flavor::Meta(_) => Contents::META,
                Flavor::Weak(..) => Contents::WEAK,
            },
            TypeKind::Family(..) => Contents::FAMILY,
            TypeKind::Error => Contents::ERROR,
            _ => Contents::NOTHING,
        };
        let (mut contents, mut size, mut depth) = (at_root, 1u32, 0);
        kind.for_each_child(|child| {
            contents.0 |= child.0.contents.0;
            size = size.saturating_add(child.0.size);
            depth = depth.max(child.0.depth);
        });
        depth += u32::from(matches!(kind, TypeKind::Data(..)));
        Self(Arc::new(Node { kind, contents, size, depth }))
    }

    pub(crate) fn depth(&self) -> u32 {
        self.0.depth
    }

    pub(crate) fn size(&self) -> u32 {
        self.0.size
    }

    pub fn variable(variable: TypeVariable) -> Self {
        Self::new(TypeKind::Variable(variable))
    }

    pub fn data(data: TypeId, arguments: Vec<Type>) -> Self {
        Self::new(TypeKind::Data(data, arguments))
    }

    pub fn function(parameter: Type, result: Type) -> Self {
        Self::new(TypeKind::Function(parameter, result))
    }

    /// `p1 -> p2 -> result`.
    pub fn functions(
        parameters: impl IntoIterator<Item = Type, IntoIter: DoubleEndedIterator>,
        result: Type,
    ) -> Self {
        parameters.into_iter().rfold(result, |result, parameter| Self::function(parameter, result))
    }

    pub fn arrow() -> Self {
        Self::new(TypeKind::Arrow)
    }

    pub fn family(family: TypeId, arguments: Vec<Type>) -> Self {
        Self::new(TypeKind::Family(family, arguments))
    }

    pub fn literal(literal: TypeLiteral) -> Self {
        Self::new(TypeKind::Literal(literal))
    }

    pub fn error() -> Self {
        Self::new(TypeKind::Error)
    }

    /// This type applied to one more argument.
    pub fn apply(&self, argument: Type) -> Self {
        match self.kind() {
            TypeKind::Data(data, arguments) => {
                Self::data(*data, arguments.iter().cloned().chain([argument]).collect())
            }
            TypeKind::Apply(head, parameter) if *head.kind() == TypeKind::Arrow => {
                Self::function(parameter.clone(), argument)
            }
            TypeKind::Error => self.clone(),
            _ => Self::new(TypeKind::Apply(self.clone(), argument)),
        }
    }

    /// `forall variables. context => body`, merged with a quantifier at the top of `body`.
    pub fn forall(
        mut variables: Vec<TypeVariable>,
        mut context: Vec<Predicate>,
        body: Type,
    ) -> Self {
        if variables.is_empty() && context.is_empty() {
            return body;
        }
        let TypeKind::Forall(..) = body.kind() else {
            return Self::new(TypeKind::Forall(variables, context, body));
        };
        let mut taken = variables.clone();
        for ty in context.iter().flat_map(Predicate::types) {
            taken.extend(ty.free_variables());
        }
        let (inner_variables, inner_context, inner_body) = body.open_avoiding(&taken);
        variables.extend(inner_variables);
        context.extend(inner_context);
        Self::new(TypeKind::Forall(variables, context, inner_body))
    }

    pub fn kind(&self) -> &TypeKind {
        &self.0.kind
    }

    pub fn as_variable(&self) -> Option<&TypeVariable> {
        match self.kind() {
            TypeKind::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    pub fn as_data(&self) -> Option<(TypeId, &[Type])> {
        match self.kind() {
            TypeKind::Data(data, arguments) => Some((*data, arguments)),
            _ => None,
        }
    }

    /// The outer variables, the context and the rest. A monotype has only the rest.
    pub fn split_forall(&self) -> (&[TypeVariable], &[Predicate], &Type) {
        match self.kind() {
            TypeKind::Forall(variables, context, body) => (variables, context, body),
            _ => (&[], &[], self),
        }
    }

    /// The parameters and the result, stopping at any quantifier.
    pub fn split_function(&self) -> (Vec<&Type>, &Type) {
        let (mut parameters, mut result) = (Vec::new(), self);
        while let TypeKind::Function(parameter, rest) = result.kind() {
            parameters.push(parameter);
            result = rest;
        }
        (parameters, result)
    }

    /// Undoes [`Type::apply`]: `Either a b` is `Either a` applied to `b`.
    pub fn split_application(&self) -> Option<(Type, Type)> {
        match self.kind() {
            TypeKind::Data(data, arguments) => {
                let (last, others) = arguments.split_last()?;
                Some((Self::data(*data, others.to_vec()), last.clone()))
            }
            TypeKind::Function(parameter, result) => {
                Some((Self::arrow().apply(parameter.clone()), result.clone()))
            }
            TypeKind::Apply(head, argument) => Some((head.clone(), argument.clone())),
            _ => None,
        }
    }

    /// This type without its last `count` arguments.
    pub(crate) fn without_arguments(&self, count: usize) -> Option<Type> {
        (0..count).try_fold(self.clone(), |ty, _| Some(ty.split_application()?.0))
    }

    /// The head of an application of a variable or a literal, and its arguments.
    pub fn spine(&self) -> (&Type, Vec<&Type>) {
        let (mut head, mut arguments) = (self, Vec::new());
        while let TypeKind::Apply(function, argument) = head.kind() {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    /// The most arguments that `variable` is applied to anywhere in this type.
    pub(crate) fn most_arguments(&self, variable: &TypeVariable) -> usize {
        let (head, arguments) = self.spine();
        let mut most = if head.as_variable() == Some(variable) { arguments.len() } else { 0 };
        self.kind().for_each_child(|child| most = most.max(child.most_arguments(variable)));
        most
    }

    pub fn contains_error(&self) -> bool {
        self.contains(Contents::ERROR)
    }

    pub(crate) fn contains(&self, contents: Contents) -> bool {
        self.0.contents.0 & contents.0 != 0
    }

    pub(crate) fn is_same_node(&self, other: &Type) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Rebuilds the type from its mapped children. Quantifiers keep their variables.
    pub fn map_children(&self, mut map: impl FnMut(&Type) -> Type) -> Type {
        match self.kind() {
            TypeKind::Variable(_) | TypeKind::Arrow | TypeKind::Literal(_) | TypeKind::Error => {
                self.clone()
            }
            TypeKind::Data(data, arguments) => {
                Self::data(*data, arguments.iter().map(map).collect())
            }
            TypeKind::Family(family, arguments) => {
                Self::family(*family, arguments.iter().map(map).collect())
            }
            TypeKind::Function(parameter, result) => Self::function(map(parameter), map(result)),
            TypeKind::Apply(head, argument) => map(head).apply(map(argument)),
            TypeKind::Forall(variables, context, body) => {
                let context = context.iter().map(|predicate| predicate.map(&mut map)).collect();
                Self::forall(variables.clone(), context, map(body))
            }
        }
    }
}

impl TypeKind {
    pub fn for_each_child<'a>(&'a self, mut visit: impl FnMut(&'a Type)) {
        match self {
            Self::Variable(_) | Self::Arrow | Self::Literal(_) | Self::Error => {}
            Self::Data(_, arguments) | Self::Family(_, arguments) => {
                arguments.iter().for_each(visit);
            }
            Self::Function(left, right) | Self::Apply(left, right) => {
                visit(left);
                visit(right);
            }
            Self::Forall(_, context, body) => {
                context.iter().flat_map(Predicate::types).for_each(&mut visit);
                visit(body);
            }
        }
    }
}

impl Predicate {
    /// The types that the predicate is about.
    pub fn types(&self) -> impl Iterator<Item = &Type> {
        let (arguments, sides): (&[Type], _) = match self {
            Self::Class(_, arguments) => (arguments, None),
            Self::Equal(left, right) => (&[], Some([left, right])),
            Self::Other(ty) => (std::slice::from_ref(ty), None),
        };
        arguments.iter().chain(sides.into_iter().flatten())
    }

    pub fn map(&self, mut map: impl FnMut(&Type) -> Type) -> Predicate {
        match self {
            Self::Class(class, arguments) => {
                Self::Class(*class, arguments.iter().map(map).collect())
            }
            Self::Equal(left, right) => Self::Equal(map(left), map(right)),
            Self::Other(ty) => Self::of_type(map(ty)),
        }
    }

    /// What a type of kind `Constraint` says.
    pub(crate) fn of_type(ty: Type) -> Predicate {
        let (head, arguments) = ty.spine();
        match head.kind() {
            TypeKind::Literal(TypeLiteral::Class(class)) => {
                Self::Class(*class, arguments.into_iter().cloned().collect())
            }
            _ => Self::Other(ty),
        }
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Self) -> bool {
        self.is_same_node(other) || self.kind() == other.kind()
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.kind().hash(state);
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind().fmt(formatter)
    }
}

impl fmt::Debug for TypeVariable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{:?}", self.name, self.flavor)
    }
}
