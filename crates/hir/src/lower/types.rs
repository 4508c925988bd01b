//! Lowers Haskell types, and keeps track of the type variables in scope.

use syntax::ast::{self, AstNode};
use syntax::{LiteralValue, TextRange};

use super::Lowering;
use super::operators::{Element, group};
use crate::module::names::{Entity, Member, Namespace, Path};
use crate::module::scope::Lookup;
use crate::{
    BuiltinType, Code, ConstructorId, Extension, Name, Problem, ProblemKind, Signature, Type,
    TypeKind, TypeParameter, extensions,
};

impl Lowering<'_> {
    /// Runs `lower`, and returns the type variables that it met out of scope.
    pub(super) fn quantify<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> (Vec<Name>, T) {
        let mark = self.type_variables.free_count();
        let value = lower(self);
        let mut names = Vec::new();
        for (name, _) in self.type_variables.take_free(mark) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        (names, value)
    }

    /// Runs `lower`, and reports the type variables that it met out of scope.
    pub(super) fn closed<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.type_variables.free_count();
        let value = lower(self);
        for (name, location) in self.type_variables.take_free(mark) {
            let message = format!("the type variable `{name}` is not in scope");
            self.report(Problem::new(location, ProblemKind::Name, Code::UnknownName, message));
        }
        value
    }

    /// Runs `lower`, and takes the type variables that it binds out of scope again.
    pub(super) fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.type_variables.depth();
        let value = lower(self);
        self.type_variables.truncate(mark);
        value
    }

    pub(super) fn signature(&mut self, ty: Option<ast::Type>) -> Signature {
        let outer = std::mem::replace(&mut self.is_in_signature, true);
        let (implicit, ty) = self.quantify(|this| this.optional_type(ty));
        self.is_in_signature = outer;
        Signature { implicit, ty }
    }

    /// Brings the variables of a signature's explicit `forall` into scope, for the code under it.
    pub(super) fn enter_signature(&mut self, signature: Option<&Signature>) {
        if let Some(TypeKind::Forall(parameters, _)) = signature.map(|signature| &signature.ty.kind)
        {
            self.enter_variables(parameters.iter().map(|parameter| parameter.name.clone()));
        }
    }

    pub(super) fn enter_variables(&mut self, names: impl IntoIterator<Item = Name>) {
        if extensions(self.db, self.file).contains(Extension::ScopedTypeVariables) {
            self.type_variables.bind(names);
        }
    }

    /// Lowers binders and leaves them in scope, with the variables that their kinds mention.
    pub(super) fn type_parameters(
        &mut self,
        binders: impl Iterator<Item = ast::TypeBinder>,
    ) -> Vec<TypeParameter> {
        let lower = |binder: ast::TypeBinder| {
            let (name, kind) = (binder.name()?.text(), self.kind(binder.kind()));
            self.type_variables.bind([name.clone()]);
            Some(TypeParameter { name, kind })
        };
        binders.filter_map(lower).collect()
    }

    pub(super) fn forall(&mut self, forall: Option<ast::Forall>) -> Vec<TypeParameter> {
        self.type_parameters(forall.iter().flat_map(ast::Forall::binders))
    }

    pub(super) fn kind(&mut self, annotation: Option<ast::KindAnnotation>) -> Option<Type> {
        let kind = annotation?.kind()?;
        if self.is_in_signature {
            return Some(self.ty(&kind));
        }
        let (variables, kind) = self.quantify(|this| this.ty(&kind));
        self.type_variables.bind(variables);
        Some(kind)
    }

    pub(super) fn context(&mut self, context: Option<ast::Context>) -> Vec<Type> {
        let constraints = context.iter().flat_map(ast::Context::constraints);
        constraints.map(|constraint| self.ty(&constraint)).collect()
    }

    pub(super) fn optional_type(&mut self, ty: Option<ast::Type>) -> Type {
        match ty {
            Some(ty) => self.ty(&ty),
            None => self.missing_type(),
        }
    }

    pub(super) fn missing_type(&mut self) -> Type {
        self.is_complete = false;
        Type { location: self.item.name(), kind: TypeKind::Missing }
    }

    fn boxed_type(&mut self, ty: Option<ast::Type>) -> Box<Type> {
        Box::new(self.optional_type(ty))
    }

    pub(super) fn make_type(&mut self, range: TextRange, kind: TypeKind) -> Type {
        Type { location: self.location(range), kind }
    }

    pub(super) fn ty(&mut self, ty: &ast::Type) -> Type {
        let range = ty.syntax().text_range();
        let kind = match ty {
            ast::Type::NamedType(named) => match named.name() {
                Some(name) => return self.named_type(&name),
                None => return self.missing_type(),
            },
            ast::Type::ApplicationType(application) => {
                let head = self.optional_type(application.function());
                let visible =
                    |argument: &ast::Type| !matches!(argument, ast::Type::KindArgument(_));
                let arguments = application.arguments().filter(visible);
                let arguments = arguments.map(|argument| self.ty(&argument)).collect();
                return self.apply_type(range, head, arguments);
            }
            ast::Type::FunctionType(arrow) => TypeKind::Function(
                self.boxed_type(arrow.parameter()),
                self.boxed_type(arrow.result()),
            ),
            ast::Type::InfixType(infix) => return self.infix_type(infix),
            ast::Type::ForallType(quantified) => {
                self.scoped(|this| this.quantified_type(quantified))
            }
            ast::Type::QualifiedType(qualified) => TypeKind::Qualified(
                self.context(qualified.context()),
                self.boxed_type(qualified.ty()),
            ),
            ast::Type::ListType(list) => return self.list_type(list, list.elements().count() > 1),
            ast::Type::TupleType(tuple) => return self.tuple_type(tuple, false),
            ast::Type::SumType(sum) => return self.sum_type(sum),
            ast::Type::ParenthesizedType(parenthesized) => {
                return self.optional_type(parenthesized.ty());
            }
            ast::Type::StrictType(strict) => return self.optional_type(strict.ty()),
            ast::Type::KindedType(kinded) => {
                if let Some(name) = implicit_parameter(kinded) {
                    return self.implicit_constraint(&name, kinded.kind(), range);
                }
                // The variables of a kind are quantified before those that have the kind.
                let kind = match self.is_in_signature {
                    true => self.boxed_type(kinded.kind()),
                    false => self.quantify(|this| this.boxed_type(kinded.kind())).1,
                };
                TypeKind::Kinded(self.boxed_type(kinded.ty()), kind)
            }
            ast::Type::Splice(_) => {
                self.unsupported(
                    range,
                    "this splice is not run, so what has this type is not checked",
                );
                TypeKind::Missing
            }
            ast::Type::PromotedType(promoted) => return self.promoted_type(promoted.ty()),
            ast::Type::WildcardType(_) => TypeKind::Wildcard,
            ast::Type::Literal(literal) => match literal.value() {
                Some(LiteralValue::Integer(number)) => TypeKind::Natural(number),
                Some(LiteralValue::String(text)) => TypeKind::Symbol(text),
                _ => self.unsupported_type(range),
            },
            _ => self.unsupported_type(range),
        };
        self.make_type(range, kind)
    }

    fn quantified_type(&mut self, quantified: &ast::ForallType) -> TypeKind {
        let (forall, range) = (quantified.forall(), quantified.syntax().text_range());
        let mut parameters = self.forall(forall.clone());
        let mut body = self.optional_type(quantified.ty());
        if forall.as_ref().is_some_and(ast::Forall::is_visible) {
            for parameter in parameters.iter().rev() {
                let variable = self.make_type(range, TypeKind::Variable(parameter.name.clone()));
                let required = self.required_type(range, variable);
                body = self.make_type(range, TypeKind::Function(required.into(), body.into()));
            }
        }
        // Type applications skip an inferred variable, `forall {k}.`, so it moves to the end. It is
        // dropped if only kinds mention it.
        for binder in
            forall.iter().flat_map(ast::Forall::binders).filter(ast::TypeBinder::is_inferred)
        {
            let name = binder.name().map(|name| name.text());
            if let Some(position) =
                parameters.iter().position(|other| Some(&other.name) == name.as_ref())
            {
                let parameter = parameters.remove(position);
                parameters
                    .extend(Some(parameter).filter(|parameter| mentions(&body, &parameter.name)));
            }
        }
        TypeKind::Forall(parameters, body.into())
    }

    fn unsupported_type(&mut self, range: TextRange) -> TypeKind {
        self.unsupported(
            range,
            "this form of type is not supported, so what uses it is not checked",
        );
        TypeKind::Missing
    }

    pub(super) fn named_type(&mut self, name: &ast::Name) -> Type {
        let (path, location) = (Path::of(name), self.location(name.syntax().text_range()));
        if name.is_type_variable() {
            if !self.type_variables.is_bound(&path.name) {
                if path.name.starts_with('_')
                    && self.is_in_signature
                    && self.has(Extension::NamedWildCards)
                {
                    return Type { location, kind: TypeKind::Wildcard };
                }
                self.type_variables.note_free(path.name.clone(), location);
            }
            return Type { location, kind: TypeKind::Variable(path.name) };
        }
        let family = self.defined_family(&path.name);
        // Look for a promoted constructor first, as searching installed modules for a type of this
        // name would start GHC.
        let is_promoted = || {
            path.name == ":"
                || (self.scope.lookup(Namespace::Type, &path) == Lookup::Absent
                    && self.promotes(&path))
        };
        let lookup = match family {
            _ if is_star(name) => Lookup::Found(Entity::Type(BuiltinType::Star.id(self.db)).into()),
            Some(family) => Lookup::Found(family),
            None if is_promoted() => self.lookup(Namespace::Term, &path),
            None => self.lookup(Namespace::Type, &path),
        };
        let entity = self.accept(lookup, Namespace::Type, name, &[]);
        Type { location, kind: entity_type(entity) }
    }

    fn promotes(&self, path: &Path) -> bool {
        let Lookup::Found(Member { entity: Entity::Constructor(id), .. }) =
            self.scope.lookup(Namespace::Term, path)
        else {
            return false;
        };
        // In an installed module, a tick marks each promoted constructor.
        (self.has(Extension::DataKinds) && !self.file.is_installed(self.db))
            || extensions(self.db, id.file(self.db)).contains(Extension::TypeData)
    }

    fn promoted_type(&mut self, ty: Option<ast::Type>) -> Type {
        match ty {
            Some(ast::Type::ListType(list)) => self.list_type(&list, true),
            Some(ast::Type::TupleType(tuple)) => self.tuple_type(&tuple, true),
            Some(ast::Type::NamedType(named)) => {
                let entity = named.name().and_then(|name| self.resolve(Namespace::Term, &name));
                self.make_type(named.syntax().text_range(), entity_type(entity))
            }
            ty => self.optional_type(ty),
        }
    }

    pub(super) fn apply_type(
        &mut self,
        range: TextRange,
        head: Type,
        arguments: Vec<Type>,
    ) -> Type {
        let location = self.location(range);
        arguments.into_iter().fold(head, |function, argument| Type {
            location,
            kind: TypeKind::Apply(Box::new(function), Box::new(argument)),
        })
    }

    fn list_type(&mut self, list: &ast::ListType, is_promoted: bool) -> Type {
        let range = list.syntax().text_range();
        let elements: Vec<_> = list.elements().map(|element| self.ty(&element)).collect();
        if !is_promoted {
            let head = self.make_type(range, TypeKind::Constructor(BuiltinType::List.id(self.db)));
            return self.apply_type(range, head, elements);
        }
        let nil = self.make_type(range, TypeKind::Promoted(ConstructorId::nil(self.db)));
        let cons = self.make_type(range, TypeKind::Promoted(ConstructorId::cons(self.db)));
        let prepend = |tail, element| self.apply_type(range, cons.clone(), vec![element, tail]);
        elements.into_iter().rev().fold(nil, prepend)
    }

    fn tuple_type(&mut self, tuple: &ast::TupleType, is_promoted: bool) -> Type {
        let range = tuple.syntax().text_range();
        let elements: Vec<_> = tuple.elements().map(|element| self.ty(&element)).collect();
        let head = if is_promoted {
            TypeKind::Promoted(ConstructorId::tuple(self.db, elements.len()))
        } else if tuple.is_unboxed() {
            TypeKind::Constructor(BuiltinType::UnboxedTuple(elements.len()).id(self.db))
        } else {
            TypeKind::Constructor(BuiltinType::Tuple(elements.len()).id(self.db))
        };
        let head = self.make_type(range, head);
        self.apply_type(range, head, elements)
    }

    fn infix_type(&mut self, infix: &ast::InfixType) -> Type {
        let fixity = |name: &ast::Name| {
            self.fixity(Namespace::Type, name).or_else(|| self.fixity(Namespace::Term, name))
        };
        let operators: Vec<_> =
            infix.operators().map(|name| (name.clone(), fixity(&name))).collect();
        let mut chain = Vec::new();
        for (index, operand) in infix.operands().enumerate() {
            chain.push(Element::Operand((self.ty(&operand), operand.syntax().text_range())));
            if let Some((name, fixity)) = operators.get(index) {
                chain.push(Element::Infix(self.type_operator(name), fixity.unwrap_or_default()));
            }
        }
        let grouped = group(chain);
        self.check_fixities(grouped.conflict, &operators);
        let ty = grouped.fold(|left, operator, (right, end)| {
            let range = left.as_ref().map_or(end, |(_, start)| start.cover(end));
            let arguments = left.map(|(left, _)| left).into_iter().chain([right]).collect();
            (self.apply_type(range, operator, arguments), range)
        });
        ty.map_or_else(|| self.missing_type(), |(ty, _)| ty)
    }

    fn type_operator(&mut self, name: &ast::Name) -> Type {
        // Between operands, `*` is multiplication if that is in scope.
        if name.text() == "*" {
            let entity = self.resolve(Namespace::Type, name);
            return self.make_type(name.syntax().text_range(), entity_type(entity));
        }
        self.named_type(name)
    }
}

fn entity_type(entity: Option<Entity>) -> TypeKind {
    match entity {
        Some(Entity::Type(id)) => TypeKind::Constructor(id),
        Some(Entity::Class(id)) => TypeKind::Class(id),
        Some(Entity::Constructor(id)) => TypeKind::Promoted(id),
        _ => TypeKind::Missing,
    }
}

/// The `?x` of `?x :: T`.
fn implicit_parameter(kinded: &ast::KindedType) -> Option<Name> {
    let ast::Type::NamedType(named) = kinded.ty()? else { return None };
    named.name().filter(super::implicit::is_implicit).map(|name| name.text())
}

/// Whether the variable occurs outside kinds.
fn mentions(ty: &Type, variable: &Name) -> bool {
    match &ty.kind {
        TypeKind::Variable(name) => name == variable,
        TypeKind::Apply(left, right) | TypeKind::Function(left, right) => {
            mentions(left, variable) || mentions(right, variable)
        }
        TypeKind::Forall(_, inner) | TypeKind::Kinded(inner, _) => mentions(inner, variable),
        TypeKind::Qualified(context, inner) => {
            context.iter().chain([&**inner]).any(|part| mentions(part, variable))
        }
        _ => false,
    }
}

fn is_star(name: &ast::Name) -> bool {
    matches!(name.text().as_str(), "*" | "★") && name.qualifier().is_none()
}
