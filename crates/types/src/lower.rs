//! Turns types as written into [`Type`]s: expands synonyms and catches wrong numbers of arguments.

use hir::{BuiltinType, Code, Db, Location, Name, Problem, ProblemKind, TypeDefinition, TypeId};
use limits::size;

use crate::conjunction::written_conjuncts;
use crate::ty::{Predicate, Type, TypeLiteral, TypeVariable};

/// What the type variables in scope stand for, innermost last.
pub(crate) type TypeScope = Vec<(Name, Type)>;

/// A written type, whose free variables become [`TypeVariable::named`].
pub fn lower_type(db: &dyn Db, ty: &hir::Type) -> Type {
    Lowering::new(db).ty(ty)
}

/// A type synonym: its parameters and what it expands to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Synonym {
    pub parameters: Vec<TypeVariable>,
    pub body: Type,
}

#[salsa::tracked(returns(as_ref))]
pub fn synonym(db: &dyn Db, id: TypeId) -> Option<Synonym> {
    let declaration = hir::type_declaration(db, id);
    let TypeDefinition::Synonym(body) = &declaration.definition else { return None };
    Some(Synonym { parameters: named(&declaration.parameters), body: lower_type(db, body) })
}

pub(crate) fn named(parameters: &[hir::TypeParameter]) -> Vec<TypeVariable> {
    parameters.iter().map(|parameter| TypeVariable::named(parameter.name.clone())).collect()
}

pub(crate) fn as_types(variables: &[TypeVariable]) -> Vec<Type> {
    variables.iter().cloned().map(Type::variable).collect()
}

/// Whether a signature has a `_`, and so leaves part of the type to inference.
pub(crate) fn is_partial(signature: &hir::Signature) -> bool {
    fn has_wildcard(ty: &hir::Type) -> bool {
        match &ty.kind {
            hir::TypeKind::Wildcard => true,
            hir::TypeKind::Apply(left, right) | hir::TypeKind::Function(left, right) => {
                has_wildcard(left) || has_wildcard(right)
            }
            hir::TypeKind::Forall(_, body) | hir::TypeKind::Kinded(body, _) => has_wildcard(body),
            hir::TypeKind::Qualified(context, body) => {
                context.iter().any(has_wildcard) || has_wildcard(body)
            }
            _ => false,
        }
    }
    has_wildcard(&signature.ty)
}

pub(crate) struct Lowering<'a> {
    db: &'a dyn Db,
    pub(crate) scope: TypeScope,
    /// Gives the type of each `_`, where one is allowed.
    pub(crate) wildcard: Option<&'a mut dyn FnMut() -> Type>,
    pub(crate) problems: Vec<Problem>,
    /// The synonyms being expanded, and where each is used.
    expanding: Vec<(TypeId, Location)>,
    expansions: u32,
}

impl<'a> Lowering<'a> {
    pub(crate) fn new(db: &'a dyn Db) -> Self {
        Self {
            db,
            scope: Vec::new(),
            wildcard: None,
            problems: Vec::new(),
            expanding: Vec::new(),
            expansions: 0,
        }
    }

    /// Brings `variables` into scope under their own names.
    pub(crate) fn with_variables(mut self, variables: &[TypeVariable]) -> Self {
        let names = variables.iter().map(|variable| variable.name().clone());
        self.scope.extend(names.zip(as_types(variables)));
        self
    }

    /// The type of a binding or an expression, quantified over its implicit variables.
    pub(crate) fn signature(&mut self, signature: &hir::Signature) -> Type {
        self.quantified(signature.implicit.iter(), |this| this.value_type(&signature.ty))
    }

    /// A type that must be able to have values, which `Maybe` alone is not.
    pub(crate) fn value_type(&mut self, written: &hir::Type) -> Type {
        let ty = self.ty(written);
        match self.unsaturated(&ty) {
            Some((data, given)) => self.wrong_arity(written.location, data, given),
            None => ty,
        }
    }

    fn unsaturated(&self, ty: &Type) -> Option<(TypeId, usize)> {
        let (data, arguments) = ty.split_forall().2.as_data()?;
        if arguments.len() < hir::type_declaration(self.db, data).parameters.len() {
            return Some((data, arguments.len()));
        }
        let holds_values =
            matches!(data.builtin(self.db), Some(BuiltinType::List | BuiltinType::Tuple(_)));
        arguments.iter().filter(|_| holds_values).find_map(|argument| self.unsaturated(argument))
    }

    pub(crate) fn ty(&mut self, ty: &hir::Type) -> Type {
        let (head, arguments) = ty.spine();
        let mut arguments = self.types(arguments);
        let head = match &head.kind {
            hir::TypeKind::Missing | hir::TypeKind::Apply(..) => Type::error(),
            hir::TypeKind::Wildcard => match &mut self.wildcard {
                Some(fresh) => fresh(),
                None => self.unsupported(ty.location, "`_` is not supported in this type"),
            },
            hir::TypeKind::Variable(name) => self.variable(name),
            hir::TypeKind::Constructor(id) => self.constructor(*id, &mut arguments, ty.location),
            hir::TypeKind::Class(id) => Type::literal(TypeLiteral::Class(*id)),
            hir::TypeKind::Promoted(id) => Type::literal(TypeLiteral::Constructor(*id)),
            hir::TypeKind::Natural(value) => Type::literal(TypeLiteral::Natural(value.clone())),
            hir::TypeKind::Symbol(text) => Type::literal(TypeLiteral::Symbol(text.into())),
            hir::TypeKind::Function(parameter, result) => {
                Type::function(self.value_type(parameter), self.value_type(result))
            }
            hir::TypeKind::Forall(parameters, body) => self
                .quantified(parameters.iter().map(|parameter| &parameter.name), |this| {
                    this.ty(body)
                }),
            hir::TypeKind::Qualified(context, body) => {
                Type::forall(Vec::new(), self.context(context), self.ty(body))
            }
            hir::TypeKind::Kinded(inner, _) => self.ty(inner),
        };
        arguments.into_iter().fold(head, |head, argument| head.apply(argument))
    }

    pub(crate) fn types<'t>(
        &mut self,
        types: impl IntoIterator<Item = &'t hir::Type>,
    ) -> Vec<Type> {
        types.into_iter().map(|ty| self.ty(ty)).collect()
    }

    fn variable(&self, name: &Name) -> Type {
        match self.scope.iter().rfind(|(bound, _)| bound == name) {
            Some((_, ty)) => ty.clone(),
            None => Type::variable(TypeVariable::named(name.clone())),
        }
    }

    /// Brings `names` into scope, as variables that capture nothing already there.
    pub(crate) fn bind<'n>(&mut self, names: impl Iterator<Item = &'n Name>) -> Vec<TypeVariable> {
        let taken: Vec<_> = self.scope.iter().flat_map(|(_, ty)| ty.free_variables()).collect();
        let bind = |name: &Name| {
            let variable =
                TypeVariable::named(name.clone()).avoiding(|other| taken.contains(other));
            self.scope.push((name.clone(), Type::variable(variable.clone())));
            variable
        };
        names.map(bind).collect()
    }

    fn quantified<'n>(
        &mut self,
        names: impl Iterator<Item = &'n Name>,
        body: impl FnOnce(&mut Self) -> Type,
    ) -> Type {
        let depth = self.scope.len();
        let variables = self.bind(names);
        let body = body(self);
        self.scope.truncate(depth);
        Type::forall(variables, Vec::new(), body)
    }

    /// Takes from `arguments` those that a synonym or a family needs.
    fn constructor(&mut self, id: TypeId, arguments: &mut Vec<Type>, location: Location) -> Type {
        let declaration = hir::type_declaration(self.db, id);
        let arity = declaration.parameters.len();
        match &declaration.definition {
            _ if id.builtin(self.db) == Some(BuiltinType::Function) => Type::arrow(),
            TypeDefinition::Missing => Type::error(),
            TypeDefinition::Synonym(_) | TypeDefinition::Family { .. }
                if arguments.len() < arity =>
            {
                self.wrong_arity(location, id, arguments.len())
            }
            TypeDefinition::Synonym(body) => {
                let taken = arguments.drain(..arity).collect();
                self.expand(id, taken, location, |this| this.ty(body)).unwrap_or_else(Type::error)
            }
            TypeDefinition::Family { .. } => Type::family(id, arguments.drain(..arity).collect()),
            TypeDefinition::Data(data)
                if arguments.len() > arity
                    && declaration.result_kind.is_none()
                    && data.constructors.iter().any(|constructor| constructor.result.is_none()) =>
            {
                self.wrong_arity(location, id, arguments.len())
            }
            TypeDefinition::Data(_) | TypeDefinition::DataFamily => {
                Type::data(id, std::mem::take(arguments))
            }
        }
    }

    /// Runs `lower` on the right side of a synonym, with its parameters standing for `arguments`.
    pub(crate) fn expand<T>(
        &mut self,
        id: TypeId,
        arguments: Vec<Type>,
        location: Location,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> Option<T> {
        let (name, outermost) = (id.name(self.db), self.expanding.first().copied());
        if self.expanding.iter().any(|(outer, _)| *outer == id) {
            if let Some((_, location)) = outermost.filter(|(outer, _)| *outer == id) {
                let message = format!("the type synonym `{name}` is defined in terms of itself");
                self.problems.push(malformed(location, message));
            }
            return None;
        }
        if let Some((_, at)) = outermost.filter(|_| self.expanding.len() == size::SYNONYM_DEPTH) {
            let message = format!("this type nests more than {} synonyms", size::SYNONYM_DEPTH);
            self.problems.push(Problem::unsupported(at, message));
            self.expansions = size::SYNONYMS;
        }
        self.expansions += 1;
        if self.expansions >= size::SYNONYMS {
            if self.expansions == size::SYNONYMS {
                let message = format!("this type expands more than {} synonyms", size::SYNONYMS);
                self.problems
                    .push(Problem::unsupported(outermost.map_or(location, |(_, at)| at), message));
            }
            return None;
        }
        let parameters = &hir::type_declaration(self.db, id).parameters;
        let inner =
            parameters.iter().map(|parameter| parameter.name.clone()).zip(arguments).collect();
        let outer = std::mem::replace(&mut self.scope, inner);
        self.expanding.push((id, location));
        let lowered = lower(self);
        self.expanding.pop();
        self.scope = outer;
        Some(lowered)
    }

    pub(crate) fn context(&mut self, context: &[hir::Type]) -> Vec<Predicate> {
        context.iter().flat_map(|constraint| self.constraint(constraint, Vec::new())).collect()
    }

    /// The predicates of `constraint` applied to `extra`. An unknown one holds an error type.
    fn constraint(&mut self, constraint: &hir::Type, extra: Vec<Type>) -> Vec<Predicate> {
        let unknown = |error: Type| vec![Predicate::Equal(error.clone(), error)];
        let ((head, written), location) = (constraint.spine(), constraint.location);
        let id = match &head.kind {
            hir::TypeKind::Missing => return unknown(Type::error()),
            hir::TypeKind::Wildcard => return Vec::new(),
            hir::TypeKind::Constructor(id) => *id,
            hir::TypeKind::Class(class) => {
                let arguments = [self.types(written), extra].concat();
                let arity = hir::class(self.db, *class).parameters.len();
                if arguments.len() != arity {
                    let message = arity_message(class.name(self.db), arity, arguments.len());
                    return unknown(self.report(malformed(location, message)));
                }
                return vec![Predicate::Class(*class, arguments)];
            }
            _ => return self.other_constraint(constraint, extra),
        };
        if let Some(BuiltinType::Tuple(_)) = id.builtin(self.db) {
            return written
                .into_iter()
                .flat_map(|part| self.constraint(part, Vec::new()))
                .collect();
        }
        let declaration = hir::type_declaration(self.db, id);
        if matches!(declaration.definition, TypeDefinition::Family { .. }) {
            return self.other_constraint(constraint, extra);
        }
        let mut arguments = [self.types(written), extra].concat();
        match (&declaration.definition, &arguments[..]) {
            (_, [left, right]) if id.builtin(self.db) == Some(BuiltinType::Equality) => {
                vec![Predicate::Equal(left.clone(), right.clone())]
            }
            (TypeDefinition::Synonym(body), _)
                if arguments.len() >= declaration.parameters.len() =>
            {
                let extra = arguments.split_off(declaration.parameters.len());
                self.expand(id, arguments, location, |this| this.constraint(body, extra))
                    .unwrap_or_else(|| unknown(Type::error()))
            }
            (TypeDefinition::Missing, _) => unknown(Type::error()),
            (TypeDefinition::Data(_), _) => {
                let message =
                    format!("`{}` is a type, but a class is expected here", id.name(self.db));
                unknown(self.report(malformed(location, message)))
            }
            _ => unknown(self.unsupported(location, "this form of constraint is not supported")),
        }
    }

    /// A variable, a family or a quantified constraint.
    fn other_constraint(&mut self, constraint: &hir::Type, extra: Vec<Type>) -> Vec<Predicate> {
        let ty = extra.into_iter().fold(self.ty(constraint), |head, argument| head.apply(argument));
        written_conjuncts(self.db, &Predicate::Other(ty))
    }

    fn wrong_arity(&mut self, location: Location, id: TypeId, given: usize) -> Type {
        let declaration = hir::type_declaration(self.db, id);
        if matches!(declaration.definition, TypeDefinition::Synonym(_))
            && hir::extensions(self.db, location.item.file(self.db))
                .contains(hir::Extension::LiberalTypeSynonyms)
        {
            return self.unsupported(location, "a partly applied type synonym is not supported");
        }
        self.report(malformed(
            location,
            arity_message(id.name(self.db), declaration.parameters.len(), given),
        ))
    }

    fn unsupported(&mut self, location: Location, message: &str) -> Type {
        self.report(Problem::unsupported(location, message))
    }

    /// A mistake inside a synonym is reported at its declaration, and not again at each use.
    fn report(&mut self, problem: Problem) -> Type {
        match self.expanding.first() {
            None => self.problems.push(problem),
            Some(&(_, location)) if !problem.kind.is_error() => {
                self.problems.push(Problem { location, ..problem })
            }
            Some(_) => {}
        }
        Type::error()
    }
}

fn malformed(location: Location, message: String) -> Problem {
    Problem::new(location, ProblemKind::Type, Code::MalformedType, message)
}

fn arity_message(name: &str, expected: usize, given: usize) -> String {
    let noun = if expected == 1 { "argument" } else { "arguments" };
    format!("`{name}` takes {expected} {noun}, but has {given} here")
}

/// The number of arrows in a kind.
pub(crate) fn kind_arity(kind: &hir::Type) -> usize {
    match &kind.kind {
        hir::TypeKind::Function(_, result) => 1 + kind_arity(result),
        hir::TypeKind::Forall(_, body) => kind_arity(body),
        _ => 0,
    }
}
