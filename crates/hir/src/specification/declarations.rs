//! Lowers the annotations that declare something: measures, aliases, bounds and refined data types.

use syntax::SyntaxNode;
use syntax::ast::{self, AstNode};

use super::lower::AnnotationLowering;
use super::names::{candidates, declared, definition_of};
use crate::module::names::{Entity, Namespace, Path};
use crate::module::outline::{head_name, is_value_parameter};
use crate::source_map::name_range;
use crate::{
    AliasParameter, BinderId, Bound, Candidate, Code, ConstructorId, Content, Definition, Keyword,
    Measure, MeasureEquation, Name, RefinedConstructor, RefinedData, RefinedType, RefinedTypeKind,
    TypeHead,
};

impl AnnotationLowering<'_> {
    pub(super) fn measure(&mut self, measure: &ast::Measure) -> Measure {
        let class_measure = measure.name().filter(|_| measure.is_instance()).and_then(|name| {
            let (db, path) = (self.context.db, Path::of(&name));
            let wanted = [(&path, Keyword::ClassMeasure), (&path, Keyword::Measure)];
            let found =
                self.unambiguous(&name, declared(db, self.context.file, &wanted, |_, _| true));
            match found.first() {
                Some(&id) => {
                    self.context.source.mention(name_range(&name), Definition::Annotation(id))
                }
                None => {
                    let message = format!("there is no `class measure {path}` for this instance");
                    self.context.error(name_range(&name), Code::UnknownName, message);
                }
            }
            found.first().copied()
        });
        let ty = self.optional_type(measure.ty());
        let equations = measure.equations().filter_map(|equation| {
            let defined = Definition::Annotation(class_measure.unwrap_or(self.id));
            let lowered = self
                .within(equation.syntax().text_range(), |this| this.equation(&equation, defined));
            self.context.is_complete &= lowered.is_some();
            lowered
        });
        Measure { ty, equations: equations.collect(), class_measure }
    }

    fn equation(
        &mut self,
        equation: &ast::MeasureEquation,
        measure: Definition,
    ) -> Option<MeasureEquation> {
        let (name, range) = (equation.name()?, equation.syntax().text_range());
        if name.text() != *self.id.name(self.context.db) {
            let message = format!("this equation must define `{}`", self.id.name(self.context.db));
            self.malformed(name_range(&name), &message);
        }
        self.context.source.mention(name_range(&name), measure);
        let [pattern] = &equation.patterns().collect::<Vec<_>>()[..] else {
            self.malformed(range, "an equation of a measure must have exactly one pattern");
            return None;
        };
        let (constructor, fields) = self.constructor_pattern(pattern)?;
        let fields: Vec<_> = fields.iter().map(|field| self.variable_pattern(field).0).collect();
        let (result, body) = match equation.refinement() {
            Some(refinement) => {
                (refinement.binder().map(|name| self.bind(&name)), refinement.predicate())
            }
            None => (None, equation.body()),
        };
        let (location, body) = (self.context.location(range), self.optional_term(body));
        Some(MeasureEquation { location, constructor, fields, result, body })
    }

    fn constructor_pattern(
        &mut self,
        pattern: &ast::Pattern,
    ) -> Option<(ConstructorId, Vec<ast::Pattern>)> {
        let db = self.context.db;
        match pattern {
            ast::Pattern::ParenthesizedPattern(parenthesized) => {
                self.constructor_pattern(&parenthesized.pattern()?)
            }
            ast::Pattern::ConstructorPattern(applied) => {
                Some((self.constructor(&applied.name()?)?, applied.arguments().collect()))
            }
            ast::Pattern::InfixPattern(infix) if infix.operators().count() == 1 => {
                Some((self.constructor(&infix.operators().next()?)?, infix.operands().collect()))
            }
            ast::Pattern::TuplePattern(tuple) => Some((
                ConstructorId::tuple(db, tuple.elements().count()),
                tuple.elements().collect(),
            )),
            ast::Pattern::ListPattern(list) if list.elements().next().is_none() => {
                Some((ConstructorId::nil(db), Vec::new()))
            }
            _ => {
                let message = "an equation of a measure must match one constructor";
                self.malformed(pattern.syntax().text_range(), message);
                None
            }
        }
    }

    /// Binds `x`, `_` or `(x :: T)`.
    pub(super) fn variable_pattern(
        &mut self,
        pattern: &ast::Pattern,
    ) -> (BinderId, Option<RefinedType>) {
        let range = pattern.syntax().text_range();
        let lowered = match pattern {
            ast::Pattern::VariablePattern(variable) => {
                variable.name().map(|name| (self.bind(&name), None))
            }
            ast::Pattern::ParenthesizedPattern(parenthesized) => {
                parenthesized.pattern().map(|inner| self.variable_pattern(&inner))
            }
            ast::Pattern::TypedPattern(typed) => {
                let ty = self.optional_type(typed.ty());
                typed.pattern().map(|inner| (self.variable_pattern(&inner).0, Some(ty)))
            }
            ast::Pattern::WildcardPattern(_) => None,
            _ => {
                self.malformed(range, "only a variable can be bound here");
                None
            }
        };
        lowered.unwrap_or_else(|| (self.binder("_".into(), range), None))
    }

    fn constructor(&mut self, name: &ast::Name) -> Option<ConstructorId> {
        match self.entity(Namespace::Term, name)? {
            Entity::Constructor(constructor) => Some(constructor),
            Entity::Value(_) if name.is_constructor() => {
                let message = "pattern synonyms are not supported in annotations";
                self.context.unsupported(name.syntax().text_range(), message);
                None
            }
            _ => {
                self.malformed(name.syntax().text_range(), "a constructor is needed here");
                None
            }
        }
    }

    pub(super) fn type_alias(&mut self, alias: &ast::TypeSynonym) -> Option<Content> {
        let names = alias.head()?.parameters().filter_map(|parameter| parameter.name());
        let parameters = names.map(|name| match is_value_parameter(alias, &name) {
            true => AliasParameter::Value(self.bind(&name)),
            false => AliasParameter::Type(name.text()),
        });
        Some(Content::TypeAlias {
            parameters: parameters.collect(),
            body: self.optional_type(alias.ty()),
        })
    }

    pub(super) fn bound(&mut self, bound: &ast::BoundDeclaration) -> Bound {
        let predicates = self.predicate_parameters(bound.parameters());
        let (mut parameters, mut body) = (Vec::new(), bound.body());
        while let Some(ast::Expression::Lambda(lambda)) = &body {
            parameters.extend(lambda.patterns().map(|pattern| self.variable_pattern(&pattern)));
            body = lambda.body();
        }
        Bound { predicates, parameters, body: self.optional_term(body) }
    }

    pub(super) fn data_size(&mut self, size: &ast::DataSize) -> Option<Content> {
        let types = size.types().flat_map(|ty| match ty {
            ast::Type::TupleType(tuple) => tuple.elements().collect(),
            ty => vec![ty],
        });
        let group = types.filter_map(|ty| {
            self.refuse_type_arguments(&ty);
            match self.entity(Namespace::Type, &head_name(&ty)?)? {
                Entity::Type(id) => Some(id),
                _ => None,
            }
        });
        Some(Content::DataSize {
            group: group.collect(),
            measure: self.name_term(&size.function()?, true),
        })
    }

    /// `data size (T U)` reads as `T` applied to `U`, and would say nothing of `U`.
    fn refuse_type_arguments(&mut self, ty: &ast::Type) {
        let ast::Type::ApplicationType(application) = ty else { return };
        let mut names = application.arguments().filter_map(|argument| head_name(&argument));
        if let Some(name) = names.find(ast::Name::is_constructor) {
            let message =
                "expected `,` or a type variable: `data size` lists types as `(T a, U a)`";
            self.malformed(name_range(&name), message);
        }
    }

    /// The head of the refined class or instance that a method's signature is in.
    pub(super) fn class_head(&mut self, node: SyntaxNode) -> Option<RefinedType> {
        let Some(head) = ast::DeclarationHead::cast(node.clone()) else {
            return Some(self.optional_type(ast::Type::cast(node)));
        };
        let location = self.context.location(node.text_range());
        let apply = |head, arguments| RefinedType {
            location,
            kind: RefinedTypeKind::Apply { head, predicates: Vec::new(), arguments },
        };
        // If the class does not resolve, the annotation has no target, which is already reported.
        self.target?;
        let Entity::Class(class) = self.entity(Namespace::Type, &head.name()?)? else {
            return None;
        };
        let variables = binder_names(head.parameters()).into_iter();
        Some(apply(
            TypeHead::Class(class),
            variables.map(|name| apply(TypeHead::Variable(name), Vec::new())).collect(),
        ))
    }

    pub(super) fn data(&mut self, data: &ast::DataDeclaration) -> Option<RefinedData> {
        let head = data.head()?;
        let size = head
            .size()
            .and_then(|size| size.expressions().next())
            .map(|measure| self.term(&measure));
        let predicates = head.abstract_parameters().into_iter().flat_map(|list| list.parameters());
        let predicates = self.predicate_parameters(predicates);
        let mut constructors = Vec::new();
        for constructor in data.constructors() {
            let names = match &constructor {
                ast::Constructor::PlainConstructor(plain) => Vec::from_iter(plain.name()),
                ast::Constructor::GadtConstructor(gadt) => gadt.names().collect(),
            };
            for name in names {
                let range = constructor.syntax().text_range();
                constructors.extend(
                    self.within(range, |this| this.refined_constructor(&name, &constructor)),
                );
            }
        }
        Some(RefinedData {
            parameters: binder_names(head.parameters()),
            predicates,
            size,
            constructors,
        })
    }

    fn refined_constructor(
        &mut self,
        name: &ast::Name,
        syntax: &ast::Constructor,
    ) -> Option<RefinedConstructor> {
        let mut constructor = RefinedConstructor {
            location: self.context.location(name.syntax().text_range()),
            id: self.constructor(name)?,
            variables: Vec::new(),
            predicates: Vec::new(),
            context: Vec::new(),
            fields: Vec::new(),
            result: None,
        };
        let (forall, context, record) = match syntax {
            ast::Constructor::PlainConstructor(plain) => {
                (plain.forall(), plain.context(), plain.record())
            }
            ast::Constructor::GadtConstructor(gadt) => {
                (gadt.forall(), gadt.context(), gadt.record())
            }
        };
        (constructor.variables, constructor.predicates) = self.forall(forall);
        constructor.context = self.premises(context);
        for field in record.iter().flat_map(ast::RecordFields::fields) {
            for name in field.names() {
                let (binder, ty) = self.named_parameter(&name, field.ty());
                constructor.fields.push((Some(binder), ty));
            }
        }
        if let ast::Constructor::PlainConstructor(plain) = syntax {
            constructor.fields.extend(plain.fields().map(|field| self.parameter(Some(field))));
        }
        let binders: Vec<_> = constructor.fields.iter().filter_map(|(binder, _)| *binder).collect();
        binders.into_iter().for_each(|binder| self.name_field(binder));
        if let ast::Constructor::GadtConstructor(gadt) = syntax {
            let ty = self.open_type(gadt.ty());
            constructor.result = Some(split_constructor_type(ty, &mut constructor));
        }
        Some(constructor)
    }

    /// Records a field's binder and its uses in other annotations as one definition, so that the
    /// editor renames them together.
    fn name_field(&mut self, binder: BinderId) {
        let (db, name) = (self.context.db, self.binders[binder].name.clone());
        let candidate = Candidate::Field(self.id, name.clone());
        if candidates(db, self.context.file, &Path::plain(name)).ranked.contains(&candidate) {
            let (old, new) = (Definition::Binder(self.id, binder), definition_of(db, &candidate));
            for record in
                self.context.source.names.iter_mut().filter(|record| record.definition == old)
            {
                record.is_binder &= matches!(new, Definition::Field(..));
                record.definition = new.clone();
            }
        }
    }
}

/// Moves the quantifiers and parameters of a constructor's type into it, and returns the result.
fn split_constructor_type(
    mut ty: RefinedType,
    constructor: &mut RefinedConstructor,
) -> RefinedType {
    loop {
        ty = match ty.kind {
            RefinedTypeKind::Forall { variables, predicates, body } => {
                constructor.variables.extend(variables);
                constructor.predicates.extend(predicates);
                *body
            }
            RefinedTypeKind::Qualified { context, body } => {
                constructor.context.extend(context);
                *body
            }
            RefinedTypeKind::Function { binder, parameter, result } => {
                constructor.fields.push((binder, *parameter));
                *result
            }
            _ => return ty,
        };
    }
}

pub(super) fn binder_names(binders: impl Iterator<Item = ast::TypeBinder>) -> Vec<Name> {
    binders.filter_map(|binder| Some(binder.name()?.text())).collect()
}
