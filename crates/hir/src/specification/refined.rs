//! Lowers refinement types.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::declarations::binder_names;
use super::lower::AnnotationLowering;
use super::names::declared;
use crate::module::names::Path;
use crate::module::outline::head_name;
use crate::source_map::name_range;
use crate::{
    BinderId, Definition, Flag, Keyword, KnownType, Name, PredicateArgument, PredicateParameter,
    Premise, RefinedType, RefinedTypeKind, TypeHead,
};

type Kind = RefinedTypeKind;

impl AnnotationLowering<'_> {
    /// Lowers a type whose binders are in scope only within it.
    pub(super) fn optional_type(&mut self, ty: Option<ast::Type>) -> RefinedType {
        let range = ty.as_ref().map(|ty| ty.syntax().text_range()).unwrap_or_default();
        self.within(range, |this| this.open_type(ty))
    }

    /// Leaves the binders of the type's parameters in scope.
    pub(super) fn open_type(&mut self, ty: Option<ast::Type>) -> RefinedType {
        let Some(ty) = ty else {
            self.context.is_complete = false;
            return RefinedType { location: self.context.item.name(), kind: Kind::Missing };
        };
        let range = ty.syntax().text_range();
        let kind = match &ty {
            ast::Type::ParenthesizedType(parenthesized) => {
                return self.open_type(parenthesized.ty());
            }
            ast::Type::KindedType(kinded) => return self.open_type(kinded.ty()),
            ast::Type::StrictType(strict) => return self.open_type(strict.ty()),
            ast::Type::BinderType(_) => {
                return self.within(range, |this| this.parameter(Some(ty)).1);
            }
            ast::Type::InfixType(infix) => return self.infix_type(infix),
            ast::Type::FunctionType(arrow) => {
                let (binder, parameter) = self.parameter(arrow.parameter());
                Kind::Function {
                    binder,
                    parameter: parameter.into(),
                    result: self.open_type(arrow.result()).into(),
                }
            }
            ast::Type::ForallType(quantified) => {
                let (variables, predicates) = self.forall(quantified.forall());
                let mut body = self.open_type(quantified.ty());
                if quantified.forall().is_some_and(|forall| forall.is_visible()) {
                    body = variables
                        .iter()
                        .rfold(body, |body, name| self.requiring(name, body, range));
                }
                Kind::Forall { variables, predicates, body: body.into() }
            }
            ast::Type::QualifiedType(qualified) => Kind::Qualified {
                context: self.premises(qualified.context()),
                body: self.open_type(qualified.ty()).into(),
            },
            ast::Type::BoundedType(bounded) => Kind::Qualified {
                context: Vec::from_iter(bounded.bound().map(|bound| self.subtyping(&bound))),
                body: self.open_type(bounded.ty()).into(),
            },
            ast::Type::RefinedType(refined) => self.refinement(refined, None),
            ast::Type::WildcardType(_) => Kind::Hole,
            ast::Type::Literal(_) | ast::Type::ExpressionType(_) => {
                Kind::Value(self.type_as_term(&ty))
            }
            _ => self.application(ty, Vec::new(), Vec::new()),
        };
        self.make_type(range, kind)
    }

    pub(super) fn make_type(&mut self, range: TextRange, kind: Kind) -> RefinedType {
        self.context.is_complete &= kind != Kind::Missing;
        RefinedType { location: self.context.location(range), kind }
    }

    /// `Required a -> result`, which `forall a ->` stands for.
    fn requiring(&mut self, variable: &Name, result: RefinedType, range: TextRange) -> RefinedType {
        let apply = |head, arguments| Kind::Apply { head, predicates: Vec::new(), arguments };
        let variable =
            self.make_type(range, apply(TypeHead::Variable(variable.clone()), Vec::new()));
        let required = TypeHead::Type(KnownType::Required.id(self.context.db));
        let parameter = self.make_type(range, apply(required, vec![variable])).into();
        self.make_type(range, Kind::Function { binder: None, parameter, result: result.into() })
    }

    /// Lowers `T`, `x:T` or `{x:T | p}`, and leaves `x` in scope.
    pub(super) fn parameter(&mut self, ty: Option<ast::Type>) -> (Option<BinderId>, RefinedType) {
        let mut bare = ty.clone();
        while let Some(ast::Type::ParenthesizedType(inner)) = &bare {
            bare = inner.ty();
        }
        match (&bare, &ty) {
            (Some(ast::Type::BinderType(named)), _) => match named.name() {
                Some(name) => {
                    let (binder, ty) = self.named_parameter(&name, named.ty());
                    (Some(binder), ty)
                }
                None => (None, self.optional_type(named.ty())),
            },
            // Liquid Haskell takes the refinement's binder for the parameter's.
            (_, Some(ast::Type::RefinedType(refined))) => {
                let lowered = self.optional_type(ty.clone());
                let binder =
                    refined.binder().map(|name| self.binder(name.text(), name_range(&name)));
                binder.into_iter().for_each(|binder| {
                    self.binders.enter(binder, refined.syntax().text_range().end())
                });
                (binder, lowered)
            }
            _ => (None, self.optional_type(ty)),
        }
    }

    pub(super) fn named_parameter(
        &mut self,
        name: &ast::Name,
        ty: Option<ast::Type>,
    ) -> (BinderId, RefinedType) {
        let binder = self.written_binder(name);
        let range = ty.as_ref().map_or(name.syntax(), AstNode::syntax).text_range();
        let lowered = self.within(range, |this| match &ty {
            Some(ast::Type::RefinedType(refined)) => {
                let kind = this.refinement(refined, Some(binder));
                this.make_type(range, kind)
            }
            _ => {
                this.binders.name_value(name.text(), binder);
                this.open_type(ty.clone())
            }
        });
        self.binders.enter(binder, range.end());
        (binder, lowered)
    }

    pub(super) fn typed_binder(
        &mut self,
        binder: &ast::BinderType,
    ) -> Option<(BinderId, RefinedType)> {
        Some(self.named_parameter(&binder.name()?, binder.ty()))
    }

    /// `outer` is the binder that stands before the braces.
    fn refinement(&mut self, refined: &ast::RefinedType, outer: Option<BinderId>) -> Kind {
        let range = refined.syntax().text_range();
        let outer_name = outer.map(|outer| self.binders[outer].name.clone());
        self.within(range, |this| {
            let binder = match refined.binder() {
                Some(name) => this.written_binder(&name),
                None => this.binder(outer_name.clone().unwrap_or_else(|| "v".into()), range),
            };
            let is_named = refined.binder().is_some() || outer.is_some();
            let unwritten = (!is_named && refined.ty().is_some()).then(|| "v".into());
            if let Some(name) = outer_name.or(unwritten) {
                this.binders.name_value(name, binder);
            }
            // In `{xs:[{v:Int | v < len xs}] | ..}` the base type may mention the binder, unless an
            // outer variable has that name.
            if refined.binder().is_some() {
                this.binders.name_value(this.binders[binder].name.clone(), binder);
            }
            let base = match refined.ty() {
                Some(base) => this.optional_type(Some(base)),
                None => this.make_type(range, Kind::Hole),
            };
            if is_named {
                this.binders.enter(binder, range.start());
            }
            let mark = this.context.source.names.len();
            let predicate = match refined.predicate() {
                Some(predicate) => this.term(&predicate),
                None => this.make_term(range, crate::TermKind::Boolean(true)),
            };
            if let Some(outer) = outer.filter(|_| refined.binder().is_none()) {
                this.rename_uses(mark, binder, outer);
            }
            Kind::Refined { binder, base: base.into(), predicate }
        })
    }

    /// In `x:{Int | x > 0}` the refinement's binder is implicit. Records its uses as uses of `x`,
    /// for the editor.
    fn rename_uses(&mut self, mark: usize, unwritten: BinderId, written: BinderId) {
        for record in &mut self.context.source.names[mark..] {
            if record.definition == Definition::Binder(self.id, unwritten) {
                record.definition = Definition::Binder(self.id, written);
            }
        }
    }

    pub(super) fn forall(
        &mut self,
        forall: Option<ast::Forall>,
    ) -> (Vec<Name>, Vec<PredicateParameter>) {
        let variables = binder_names(forall.iter().flat_map(ast::Forall::binders));
        let predicates = forall.and_then(|forall| forall.abstract_parameters()).into_iter();
        (variables, self.predicate_parameters(predicates.flat_map(|list| list.parameters())))
    }

    pub(super) fn predicate_parameters(
        &mut self,
        parameters: impl Iterator<Item = ast::AbstractParameter>,
    ) -> Vec<PredicateParameter> {
        let lower = |parameter: ast::AbstractParameter| {
            let ty = self.optional_type(parameter.ty());
            Some(PredicateParameter { binder: self.bind(&parameter.name()?), ty })
        };
        parameters.filter_map(lower).collect()
    }

    pub(super) fn premises(&mut self, context: Option<ast::Context>) -> Vec<Premise> {
        let constraints = context.iter().flat_map(ast::Context::constraints);
        constraints
            .map(|constraint| {
                self.bound_use(&constraint)
                    .unwrap_or_else(|| Premise::Class(self.optional_type(Some(constraint))))
            })
            .collect()
    }

    /// A bound made from the Haskell function `step` is used as `Step`.
    fn bound_use(&mut self, constraint: &ast::Type) -> Option<Premise> {
        let (db, file, name) = (self.context.db, self.context.file, head_name(constraint)?);
        let path = Path::of(&name);
        let mut letters = path.name.chars();
        let function = letters.next()?.to_lowercase().chain(letters).collect();
        let function = Path { name: function, ..path.clone() };
        let wanted = [(&path, Keyword::Bound), (&function, Keyword::Flag(Flag::Bound))];
        let bound = *self.unambiguous(&name, declared(db, file, &wanted, |_, _| true)).first()?;
        self.context.source.mention(name_range(&name), Definition::Annotation(bound));
        let mut arguments = Vec::new();
        if let ast::Type::ApplicationType(application) = constraint {
            for argument in application.arguments() {
                if head_name(&argument)
                    .is_some_and(|name| self.binders.named(&name.text()).is_some())
                {
                    arguments.push(self.type_as_term(&argument));
                }
            }
        }
        Some(Premise::Bound {
            location: self.context.location(constraint.syntax().text_range()),
            bound,
            arguments,
        })
    }

    fn subtyping(&mut self, bound: &ast::Bound) -> Premise {
        let range = bound.syntax().text_range();
        self.within(range, |this| {
            let binders =
                bound.environment().into_iter().flat_map(|environment| environment.binders());
            Premise::Subtyping {
                location: this.context.location(range),
                environment: binders.filter_map(|binder| this.typed_binder(&binder)).collect(),
                subtype: this.optional_type(bound.subtype()),
                supertype: this.optional_type(bound.supertype()),
            }
        })
    }

    pub(super) fn predicate_argument(
        &mut self,
        argument: &ast::AbstractArgument,
    ) -> Option<PredicateArgument> {
        let range = argument.syntax().text_range();
        self.within(range, |this| {
            Some(match argument {
                ast::AbstractArgument::AbstractVariableArgument(variable) => {
                    let function = this.name_term(&variable.name()?, true);
                    let arguments =
                        variable.arguments().map(|argument| this.term(&argument)).collect();
                    PredicateArgument::Term(this.apply(range, function, arguments))
                }
                ast::AbstractArgument::AbstractPredicateArgument(lambda) => {
                    PredicateArgument::Lambda {
                        location: this.context.location(range),
                        binders: lambda.parameters().map(|name| this.bind(&name)).collect(),
                        body: this.optional_term(lambda.predicate()),
                    }
                }
                ast::AbstractArgument::AbstractTypeArgument(typed) => PredicateArgument::Type {
                    binders: typed.parameters().map(|name| this.bind(&name)).collect(),
                    ty: this.optional_type(typed.ty()),
                },
            })
        })
    }
}
