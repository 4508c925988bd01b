//! Types among the parameters and the arguments of functions.
//!
//! `forall a -> T` is read as `forall a. Required a -> T`. So a type that is passed becomes
//! `Required :: Required Int`, and one that is bound becomes `(_ :: Required a)`.

use syntax::ast::{self, AstChildren, AstNode};
use syntax::{LiteralValue, TextRange};

use super::Lowering;
use super::body::BodyLowering;
use crate::module::items::item_tree;
use crate::module::names::Entity;
use crate::{
    BuiltinType, ConstructorId, Db, Expression, ExpressionId, Extension, KnownConstructor,
    KnownType, Name, Pattern, PatternId, Signature, SourceFile, Type, TypeKind, ValueKind,
};

fn kind_count(db: &dyn Db, file: SourceFile, name: &Name) -> usize {
    item_tree(db, file).items.kind_arguments.get(name).copied().unwrap_or(0)
}

/// In GADT syntax, a constructor's own signature says what it takes.
fn kinds_of_constructor(db: &dyn Db, id: ConstructorId) -> usize {
    let has_ordinary_syntax = id.parent(db).builtin(db).is_none()
        && crate::constructor(db, id).is_some_and(|constructor| constructor.result.is_none());
    if has_ordinary_syntax { kind_count(db, id.file(db), id.parent(db).name(db)) } else { 0 }
}

impl Lowering<'_> {
    pub(super) fn required_type(&mut self, range: TextRange, ty: Type) -> Type {
        let head = self.make_type(range, TypeKind::Constructor(KnownType::Required.id(self.db)));
        self.apply_type(range, head, vec![ty])
    }

    /// The type that a term spells, as `Maybe Int` does in `size (Maybe Int)`.
    fn term_as_type(&mut self, term: Option<ast::Expression>, outer: TextRange) -> Type {
        let Some(term) = term else { return self.missing_type() };
        let range = term.syntax().text_range();
        let (kind, arguments) = match &term {
            ast::Expression::NameExpression(named) => {
                return match named.name() {
                    Some(name) => self.named_type(&name),
                    None => self.missing_type(),
                };
            }
            ast::Expression::ParenthesizedExpression(inner) => {
                return self.term_as_type(inner.expression(), outer);
            }
            ast::Expression::ExplicitType(explicit) => return self.optional_type(explicit.ty()),
            ast::Expression::Application(application) => (
                self.term_as_type(application.function(), outer).kind,
                Some(application.arguments()),
            ),
            ast::Expression::TupleExpression(tuple) => {
                let id = BuiltinType::Tuple(tuple.elements().count()).id(self.db);
                (TypeKind::Constructor(id), Some(tuple.elements()))
            }
            ast::Expression::ListExpression(list) if list.elements().count() == 1 => {
                (TypeKind::Constructor(BuiltinType::List.id(self.db)), Some(list.elements()))
            }
            ast::Expression::Hole(_) => (TypeKind::Wildcard, None),
            _ => {
                match ast::Literal::cast(term.syntax().clone()).and_then(|literal| literal.value())
                {
                    Some(LiteralValue::Integer(number)) => (TypeKind::Natural(number), None),
                    Some(LiteralValue::String(text)) => (TypeKind::Symbol(text), None),
                    _ => {
                        self.unsupported(outer, "this type argument is read only after `type`, so this function is not checked");
                        (TypeKind::Missing, None)
                    }
                }
            }
        };
        let arguments = arguments
            .into_iter()
            .flatten()
            .map(|argument| self.term_as_type(Some(argument), outer))
            .collect();
        let head = self.make_type(range, kind);
        self.apply_type(range, head, arguments)
    }
}

impl BodyLowering<'_> {
    /// The `@a` that start a clause or a lambda, and the patterns after them, which may not bind a
    /// name twice. `required` tells which of those stand for types.
    pub(super) fn parameters(
        &mut self,
        parameters: AstChildren<ast::Pattern>,
        required: &[bool],
    ) -> (Vec<Signature>, Vec<PatternId>) {
        let (mut types, mut patterns) = (Vec::new(), Vec::new());
        self.distinct(|this| {
            for parameter in parameters {
                match &parameter {
                    ast::Pattern::TypeAbstraction(binder) if patterns.is_empty() => {
                        types.push(this.binding_signature(binder.ty()));
                    }
                    ast::Pattern::VariablePattern(variable)
                        if required.get(patterns.len()) == Some(&true) =>
                    {
                        patterns.extend(variable.name().map(|name| this.required_variable(&name)));
                    }
                    _ => patterns.push(this.pattern(&parameter)),
                }
            }
        });
        (types, patterns)
    }

    /// A type in a pattern, whose new variables stay in scope.
    pub(super) fn binding_signature(&mut self, ty: Option<ast::Type>) -> Signature {
        let signature = self.context.signature(ty);
        self.context.type_variables.bind(signature.implicit.iter().cloned());
        signature
    }

    pub(super) fn constructor_type_binders(
        &mut self,
        head: Option<Entity>,
        pattern: &ast::ConstructorPattern,
    ) -> Vec<Signature> {
        let types: Vec<_> = pattern
            .type_arguments()
            .map(|argument| self.binding_signature(argument.ty()))
            .collect();
        match head {
            _ if types.is_empty() => types,
            Some(Entity::Constructor(id)) => {
                types.into_iter().skip(kinds_of_constructor(self.context.db, id)).collect()
            }
            Some(_) => {
                self.unsupported(
                    pattern.syntax().text_range(),
                    "type arguments of pattern synonyms",
                );
                Vec::new()
            }
            None => Vec::new(),
        }
    }

    /// How many of the type arguments of this function are kinds that its type leaves out.
    pub(super) fn kind_arguments(&self, function: ExpressionId) -> usize {
        let db = self.context.db;
        match self.expressions[function] {
            Expression::Constructor(id) => kinds_of_constructor(db, id),
            Expression::Global(value) => match value.kind(db) {
                ValueKind::Method(class) => kind_count(db, class.file(db), class.name(db)),
                _ => 0,
            },
            _ => 0,
        }
    }

    /// For each parameter in a signature, whether it is a type.
    pub(super) fn required_positions(&self, signature: Option<&Signature>) -> Vec<bool> {
        let signature = signature.filter(|_| self.context.has(Extension::RequiredTypeArguments));
        let (mut positions, mut rest) = (Vec::new(), signature.map(|signature| &signature.ty));
        while let Some(ty) = rest {
            rest = match &ty.kind {
                TypeKind::Forall(_, inner) | TypeKind::Qualified(_, inner) => Some(inner),
                TypeKind::Function(parameter, result) => {
                    positions.push(matches!(parameter.spine().0.kind, TypeKind::Constructor(id) if KnownType::Required.is(self.context.db, id)));
                    Some(result)
                }
                _ => None,
            };
        }
        positions
    }

    pub(super) fn required_by(&self, function: ExpressionId) -> Vec<bool> {
        self.required_positions(match self.expressions[function] {
            // Otherwise a body would depend on the signature of all that it calls.
            _ if !self.context.has(Extension::RequiredTypeArguments) => None,
            Expression::Local(local) => self.locals[local].signature.as_ref(),
            Expression::Global(value) => crate::signature(self.context.db, value),
            _ => None,
        })
    }

    pub(super) fn term_as_type_argument(&mut self, term: &ast::Expression) -> ExpressionId {
        let range = term.syntax().text_range();
        let ty = self.context.closed(|context| context.term_as_type(Some(term.clone()), range));
        let argument = self.required_argument(ty, range);
        self.add(range, argument)
    }

    pub(super) fn required_argument(&mut self, ty: Type, range: TextRange) -> Expression {
        let constructor = Expression::Constructor(KnownConstructor::Required.id(self.context.db));
        Expression::TypeApply(self.add(range, constructor), ty)
    }

    pub(super) fn required_pattern(&mut self, signature: Signature, range: TextRange) -> Pattern {
        let ty = self.context.required_type(range, signature.ty);
        Pattern::Annotated(
            self.add_pattern(range, Pattern::Wildcard),
            Signature { ty, ..signature },
        )
    }

    fn required_variable(&mut self, name: &ast::Name) -> PatternId {
        let (text, range) = (name.text(), name.syntax().text_range());
        self.context.type_variables.bind([text.clone()]);
        let ty = self.context.make_type(range, TypeKind::Variable(text.clone()));
        let pattern = self.required_pattern(Signature { implicit: vec![text], ty }, range);
        self.add_pattern(range, pattern)
    }
}
