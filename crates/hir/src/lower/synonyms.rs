//! Pattern synonyms. A use as a pattern is replaced by the synonym's definition, and a use as an
//! expression calls a function of the synonym's name, so later stages need not know of them.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use crate::module::fragment::fragment;
use crate::module::items::item_tree;
use crate::module::scope::imports::scope;
use crate::{
    Clause, Code, Db, Expression, ExpressionId, Item, Name, Pattern, PatternId, Signature,
    SourceFile, Type, TypeKind, ValueId,
};

pub(super) fn synonym(db: &dyn Db, value: ValueId) -> Option<ast::PatternSynonym> {
    fragment(db, Item::Body(value))?.first()
}

impl BodyLowering<'_> {
    /// The synonym's definition, resolved in its own module, with `arguments` for its parameters.
    pub(super) fn expand(
        &mut self,
        value: ValueId,
        arguments: Vec<PatternId>,
        range: TextRange,
    ) -> Pattern {
        let (db, file) = (self.context.db, value.file(self.context.db));
        let Some(synonym) = synonym(db, value) else {
            self.context.error(
                range,
                Code::Syntax,
                format!("`{}` is not a constructor", value.name(db)),
            );
            return Pattern::Missing(arguments);
        };
        let parameters = parameter_names(&synonym);
        if parameters.len() != arguments.len() {
            let message =
                format!("the pattern `{}` takes {} arguments", value.name(db), parameters.len());
            self.context.error(range, Code::Syntax, message);
            return Pattern::Missing(arguments);
        }
        if self.synonyms.is_building() && !synonym.is_bidirectional() && synonym.has_builder() {
            let tuple = crate::ConstructorId::tuple(db, arguments.len());
            let held = self.add_pattern(range, Pattern::Constructor(tuple, arguments));
            self.synonyms.note_builder_call(held, value);
            return Pattern::Bang(held);
        }
        if !self.synonyms.admit(value)
            || fragment(db, Item::Body(value)).is_some_and(|source| source.is_broken)
        {
            return Pattern::Missing(arguments);
        }
        // Inlining matches each argument where its parameter stands, while GHC matches the
        // arguments after the whole definition. A view, as in `P (f -> x)`, would run too early.
        // The library's synonyms, such as `:<|`, have their parameters last and in order, so they
        // are safe.
        if (!file.is_built_in(db) && arguments.iter().any(|argument| self.has_view(*argument)))
            || views_parameter(&synonym, &parameters)
        {
            self.unsupported(range, "views of a synonym's arguments");
            return Pattern::Missing(arguments);
        }
        let (given, matched) = written_types(db, value, arguments.len());
        let arguments: Vec<_> = arguments
            .into_iter()
            .zip(given)
            .map(|(argument, ty)| match ty {
                Some(ty) => self.add_pattern(range, Pattern::Annotated(argument, ty)),
                None => argument,
            })
            .collect();
        let before = self.context.source.lengths();
        let outer_file = std::mem::replace(&mut self.context.file, file);
        let outer_scope = std::mem::replace(&mut self.context.scope, scope(db, file));
        self.synonyms.enter(value);
        let pattern = self.without_locals(|this| {
            this.definition_with(
                &synonym,
                parameters.into_iter().zip(arguments.iter().copied()).collect(),
            )
        });
        self.synonyms.leave();
        (self.context.file, self.context.scope) = (outer_file, outer_scope);
        self.context.source.collapse(before, range);
        match (pattern, matched) {
            (Some(pattern), Some(ty)) => Pattern::Annotated(pattern, ty),
            (Some(pattern), None) => self.patterns[pattern].clone(),
            (None, _) => Pattern::Missing(arguments),
        }
    }

    /// `None` if the definition does not bind each parameter.
    fn definition_with(
        &mut self,
        synonym: &ast::PatternSynonym,
        arguments: Vec<(Name, PatternId)>,
    ) -> Option<PatternId> {
        let outer = self.synonyms.replace_arguments(arguments);
        let pattern = synonym
            .definition()
            .and_then(|right| right.pattern())
            .map(|pattern| self.pattern(&pattern));
        let unused = self.synonyms.replace_arguments(outer);
        pattern.filter(|_| unused.is_empty())
    }

    /// The pattern that stands for a variable of the synonym being expanded.
    pub(super) fn take_argument(&mut self, name: Option<ast::Name>) -> Option<PatternId> {
        self.synonyms.take_argument(&name?)
    }

    /// The pattern for `parameter@inner`, where `argument` is given for the parameter.
    pub(super) fn both(
        &mut self,
        argument: PatternId,
        inner: PatternId,
        range: TextRange,
    ) -> PatternId {
        match self.patterns[argument].clone() {
            Pattern::Wildcard => return inner,
            Pattern::Bind(local, None) => {
                self.patterns[argument] = Pattern::Bind(local, Some(inner))
            }
            Pattern::Annotated(bare, ty) => {
                let both = self.both(bare, inner, range);
                self.patterns[argument] = Pattern::Annotated(both, ty);
            }
            _ => {
                self.unsupported(range, "patterns for the as-variable of a synonym");
                return self.add_pattern(range, Pattern::Missing(vec![argument, inner]));
            }
        }
        argument
    }

    /// `matcher DEFINITION = (); matcher _ = ()`.
    pub(super) fn matcher(&mut self, synonym: &ast::PatternSynonym) -> Vec<Clause> {
        let range = synonym.syntax().text_range();
        let written = synonym.definition().and_then(|definition| definition.pattern());
        let patterns =
            [self.optional_pattern(written, range), self.add_pattern(range, Pattern::Wildcard)];
        let unit = crate::ConstructorId::tuple(self.context.db, 0);
        let clause = |pattern| {
            let body = self.add(range, Expression::Constructor(unit));
            self.plain_clause(range, vec![pattern], body)
        };
        patterns.map(clause).into()
    }

    /// The equations of the function that builds what the synonym matches.
    pub(super) fn builder(&mut self, synonym: &ast::PatternSynonym) -> Vec<Clause> {
        let range = synonym.syntax().text_range();
        if let Some(builders) = synonym.builders() {
            let equations = builders.syntax().children().filter_map(ast::FunctionClause::cast);
            return self.equations(&equations.collect::<Vec<_>>(), None);
        }
        let parameters = synonym.parameters().map(ast::Pattern::VariablePattern);
        let patterns: Vec<_> = parameters.map(|parameter| self.pattern(&parameter)).collect();
        let arguments =
            parameter_names(synonym).into_iter().zip(patterns.iter().copied()).collect();
        self.synonyms.start_building();
        let built =
            self.definition_with(synonym, arguments).and_then(|pattern| self.build(pattern, range));
        let body = built.unwrap_or_else(|| {
            self.context.error(
                range,
                Code::Syntax,
                "the right side of this synonym is not also an expression",
            );
            self.add(range, Expression::Missing)
        });
        vec![self.plain_clause(range, patterns, body)]
    }

    fn build(&mut self, pattern: PatternId, range: TextRange) -> Option<ExpressionId> {
        let expression = match self.patterns[pattern].clone() {
            Pattern::Bind(local, None) => Expression::Local(local),
            Pattern::Literal(literal) => Expression::Literal(literal),
            Pattern::Missing(_) => Expression::Missing,
            Pattern::Bang(inner)
            | Pattern::Annotated(inner, _)
            | Pattern::Instantiated(inner, _) => return self.build(inner, range),
            Pattern::Constructor(constructor, fields) => {
                let fields: Option<Vec<_>> =
                    fields.into_iter().map(|field| self.build(field, range)).collect();
                let builder = self.synonyms.builder_call(pattern);
                let function =
                    builder.map_or(Expression::Constructor(constructor), Expression::Global);
                return Some(self.call(range, function, fields?));
            }
            Pattern::View(..) => self.unsupported(range, "synonyms built from synonyms with views"),
            Pattern::Wildcard | Pattern::Bind(..) | Pattern::Lazy(_) => return None,
        };
        Some(self.add(range, expression))
    }
}

pub(super) fn parameter_names(synonym: &ast::PatternSynonym) -> Vec<Name> {
    synonym.parameters().filter_map(|parameter| Some(parameter.name()?.text())).collect()
}

/// Whether a view in the definition mentions one of the synonym's own variables.
fn views_parameter(synonym: &ast::PatternSynonym, parameters: &[Name]) -> bool {
    let definition =
        synonym.definition().into_iter().flat_map(|definition| definition.syntax().descendants());
    let views = definition.filter_map(ast::ViewPattern::cast).filter_map(|pattern| pattern.view());
    let mut names = views.flat_map(|view| view.syntax().descendants()).filter_map(ast::Name::cast);
    names.any(|name| parameters.contains(&name.text()))
}

/// The types that the synonym's signature gives its `count` arguments and the matched value.
/// Without them, the literal in `pattern Zero :: Int; pattern Zero = 0` could default to `Integer`.
fn written_types(
    db: &dyn Db,
    value: ValueId,
    count: usize,
) -> (Vec<Option<Signature>>, Option<Signature>) {
    fn unquantified(mut ty: &Type) -> &Type {
        while let TypeKind::Forall(_, inner) | TypeKind::Qualified(_, inner) = &ty.kind {
            ty = inner;
        }
        ty
    }
    let signature = |ty: &Type| Some(Signature { implicit: Vec::new(), ty: with_wildcards(ty)? });
    let mut rest = crate::signature(db, value).map(|signature| unquantified(&signature.ty));
    let mut next = |_| {
        let Some(TypeKind::Function(parameter, result)) = rest.take().map(|ty| &ty.kind) else {
            return None;
        };
        rest = Some(result);
        signature(parameter)
    };
    let given = (0..count).map(&mut next).collect();
    (given, rest.and_then(signature))
}

/// The type with `_` for each variable. `None` if it has a quantifier.
fn with_wildcards(ty: &Type) -> Option<Type> {
    let part = |ty: &Type| with_wildcards(ty).map(Box::new);
    let kind = match &ty.kind {
        TypeKind::Variable(_) => TypeKind::Wildcard,
        TypeKind::Apply(head, argument) => TypeKind::Apply(part(head)?, part(argument)?),
        TypeKind::Function(parameter, result) => {
            TypeKind::Function(part(parameter)?, part(result)?)
        }
        TypeKind::Kinded(inner, _) => return with_wildcards(inner),
        TypeKind::Forall(..) | TypeKind::Qualified(..) => return None,
        other => other.clone(),
    };
    Some(Type { location: ty.location, kind })
}

/// The matchers of the exported pattern synonyms that run code. Any other synonym is checked where
/// it is used.
#[salsa::tracked(returns(deref))]
pub fn matchers(db: &dyn Db, file: SourceFile) -> Vec<ValueId> {
    let runs_code = |matcher: &ValueId| {
        let synonym = ValueId::new(db, file, matcher.name(db).clone(), crate::ValueKind::Function);
        let is_view = |pattern: &crate::Pattern| matches!(pattern, crate::Pattern::View(..));
        crate::is_exported(db, synonym)
            && crate::body(db, *matcher).is_some_and(|body| body.patterns.values().any(is_view))
    };
    item_tree(db, file).items.matchers.iter().copied().filter(runs_code).collect()
}
