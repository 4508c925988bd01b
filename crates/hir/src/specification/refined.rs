//! Lowers refinement types.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::declarations::binder_names;
use super::lower::AnnotationLowering;
use super::names::{declared, distance, haskell_name, logic_fixity};
use crate::lower::operators::{Element, group};
use crate::lower::types::is_type_variable;
use crate::module::collect::head_name;
use crate::module::fragment::fragment;
use crate::module::item_tree::item_tree;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::{
    AnnotationId, BinderId, BuiltinType, ConstructorId, Definition, Flag, Item, Keyword, Name,
    PredicateArgument, PredicateParameter, Premise, RefinedType, RefinedTypeKind, TypeHead,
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
            ast::Type::ParenthesizedType(it) => return self.open_type(it.ty()),
            ast::Type::KindedType(it) => return self.open_type(it.ty()),
            ast::Type::StrictType(it) => return self.open_type(it.ty()),
            ast::Type::BinderType(_) => {
                return self.within(range, |this| this.parameter(Some(ty)).1);
            }
            ast::Type::InfixType(infix) => return self.infix_type(infix),
            ast::Type::FunctionType(it) => {
                let (binder, parameter) = self.parameter(it.parameter());
                Kind::Function {
                    binder,
                    parameter: parameter.into(),
                    result: self.open_type(it.result()).into(),
                }
            }
            ast::Type::ForallType(it) => {
                let (variables, predicates) = self.forall(it.forall());
                Kind::Forall { variables, predicates, body: self.open_type(it.ty()).into() }
            }
            ast::Type::QualifiedType(it) => Kind::Qualified {
                context: self.premises(it.context()),
                body: self.open_type(it.ty()).into(),
            },
            ast::Type::BoundedType(it) => Kind::Qualified {
                context: Vec::from_iter(it.bound().map(|bound| self.subtyping(&bound))),
                body: self.open_type(it.ty()).into(),
            },
            ast::Type::RefinedType(it) => self.refinement(it, None),
            ast::Type::WildcardType(_) => Kind::Hole,
            ast::Type::Literal(_) | ast::Type::ExpressionType(_) => {
                Kind::Value(self.type_as_term(&ty))
            }
            _ => self.application(ty, Vec::new(), Vec::new()),
        };
        self.make_type(range, kind)
    }

    fn make_type(&mut self, range: TextRange, kind: Kind) -> RefinedType {
        self.context.is_complete &= kind != Kind::Missing;
        RefinedType { location: self.context.location(range), kind }
    }

    /// Lowers `T`, `x:T` or `{x:T | p}`, and leaves `x` in scope.
    pub(super) fn parameter(&mut self, ty: Option<ast::Type>) -> (Option<BinderId>, RefinedType) {
        let mut bare = ty.clone();
        while let Some(ast::Type::ParenthesizedType(inner)) = &bare {
            bare = inner.ty();
        }
        match (&bare, &ty) {
            (Some(ast::Type::BinderType(it)), _) => match it.name() {
                Some(name) => {
                    let (binder, ty) = self.named_parameter(&name, it.ty());
                    (Some(binder), ty)
                }
                None => (None, self.optional_type(it.ty())),
            },
            // Liquid Haskell takes the refinement's binder for the parameter's.
            (_, Some(ast::Type::RefinedType(it))) => {
                let lowered = self.optional_type(ty.clone());
                let binder = it.binder().map(|name| self.binder(name.text(), name_range(&name)));
                binder
                    .into_iter()
                    .for_each(|binder| self.enter(binder, it.syntax().text_range().end()));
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
            Some(ast::Type::RefinedType(it)) => {
                let kind = this.refinement(it, Some(binder));
                this.make_type(range, kind)
            }
            _ => {
                this.own_names.push((name.text(), binder));
                this.open_type(ty.clone())
            }
        });
        self.enter(binder, range.end());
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
            this.own_names.extend(outer_name.or(unwritten).map(|name| (name, binder)));
            // The elements of a container may mention it, unless that would hide an outer name.
            if refined.binder().is_some() {
                this.own_names.push((this.binders[binder].name.clone(), binder));
            }
            let base = match refined.ty() {
                Some(base) => this.optional_type(Some(base)),
                None => this.make_type(range, Kind::Hole),
            };
            if is_named {
                this.enter(binder, range.start());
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

    /// For the editor, shows the uses of an unwritten binder as uses of the one that names it.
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
        let predicates = forall.and_then(|it| it.abstract_parameters()).into_iter();
        (variables, self.predicate_parameters(predicates.flat_map(|it| it.parameters())))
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
            .map(|it| {
                self.bound_use(&it).unwrap_or_else(|| Premise::Class(self.optional_type(Some(it))))
            })
            .collect()
    }

    /// A bound made from the Haskell function `step` is used as `Step`.
    fn bound_use(&mut self, constraint: &ast::Type) -> Option<Premise> {
        let (db, file, name) = (self.context.db, self.context.file, head_name(constraint)?);
        let path = Path::of(&name);
        let mut letters = path.name.chars();
        let function = letters.next()?.to_lowercase().chain(letters).collect();
        let mut found = declared(db, file, &path, &[Keyword::Bound]);
        found.extend(declared(
            db,
            file,
            &Path { name: function, ..path },
            &[Keyword::Flag(Flag::Bound)],
        ));
        let bound = *found.first()?;
        self.context.source.mention(name_range(&name), Definition::Annotation(bound));
        let mut arguments = Vec::new();
        if let ast::Type::ApplicationType(application) = constraint {
            for argument in application.arguments() {
                if head_name(&argument)
                    .is_some_and(|name| self.binder_named(&name.text()).is_some())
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
            let binders = bound.environment().into_iter().flat_map(|it| it.binders());
            Premise::Subtyping {
                location: this.context.location(range),
                environment: binders.filter_map(|binder| this.typed_binder(&binder)).collect(),
                subtype: this.optional_type(bound.subtype()),
                supertype: this.optional_type(bound.supertype()),
            }
        })
    }

    fn predicate_argument(
        &mut self,
        argument: &ast::AbstractArgument,
    ) -> Option<PredicateArgument> {
        let range = argument.syntax().text_range();
        self.within(range, |this| {
            Some(match argument {
                ast::AbstractArgument::AbstractVariableArgument(it) => {
                    let function = this.name_term(&it.name()?, true);
                    let arguments = it.arguments().map(|argument| this.term(&argument)).collect();
                    PredicateArgument::Term(this.apply(range, function, arguments))
                }
                ast::AbstractArgument::AbstractPredicateArgument(it) => PredicateArgument::Lambda {
                    location: this.context.location(range),
                    binders: it.parameters().map(|name| this.bind(&name)).collect(),
                    body: this.optional_term(it.predicate()),
                },
                ast::AbstractArgument::AbstractTypeArgument(it) => PredicateArgument::Type {
                    binders: it.parameters().map(|name| this.bind(&name)).collect(),
                    ty: this.optional_type(it.ty()),
                },
            })
        })
    }

    /// Lowers `head <predicates> arguments`, taking further ones from within `head`.
    fn application(
        &mut self,
        head: ast::Type,
        predicates: Vec<PredicateArgument>,
        arguments: Vec<ast::Type>,
    ) -> Kind {
        let (db, range) = (self.context.db, head.syntax().text_range());
        let is_applied = !arguments.is_empty();
        let builtin = |this: &mut Self, builtin: BuiltinType, predicates, elements: Vec<_>| {
            let arguments = this.types(elements.into_iter().chain(arguments.iter().cloned()));
            Kind::Apply { head: TypeHead::Type(builtin.id(db)), predicates, arguments }
        };
        match &head {
            ast::Type::ApplicationType(it) => {
                let visible = it.arguments().filter(|it| !matches!(it, ast::Type::KindArgument(_)));
                let arguments = visible.chain(arguments).collect();
                it.function()
                    .map_or(Kind::Missing, |it| self.application(it, predicates, arguments))
            }
            ast::Type::AbstractedType(it) => {
                let own = it.arguments().filter_map(|it| self.predicate_argument(&it)).collect();
                let inner =
                    it.ty().map_or(Kind::Missing, |it| self.application(it, own, arguments));
                self.abstracted(range, inner, predicates)
            }
            ast::Type::NamedType(it) => match it.name() {
                Some(name) => self.named_type(&name, predicates, arguments),
                None => Kind::Missing,
            },
            ast::Type::PromotedType(it) => self.promoted(it.ty(), arguments),
            ast::Type::ListType(it) => {
                builtin(self, BuiltinType::List, predicates, it.elements().collect())
            }
            ast::Type::TupleType(it)
                if it.elements().any(|it| matches!(it, ast::Type::BinderType(_))) =>
            {
                let fields =
                    self.within(range, |this| it.elements().map(|it| this.component(it)).collect());
                self.abstracted(range, Kind::DependentTuple(fields), predicates)
            }
            ast::Type::TupleType(it) => {
                let make =
                    if it.is_unboxed() { BuiltinType::UnboxedTuple } else { BuiltinType::Tuple };
                builtin(self, make(it.elements().count()), predicates, it.elements().collect())
            }
            ast::Type::ParenthesizedType(it) if is_applied => {
                it.ty().map_or(Kind::Missing, |it| self.application(it, predicates, arguments))
            }
            ast::Type::WildcardType(_) if is_applied => Kind::Hole,
            _ if is_applied || predicates.is_empty() => {
                self.malformed(range, "this cannot stand at the head of a type");
                Kind::Missing
            }
            _ => Kind::Abstract { base: self.optional_type(Some(head)).into(), predicates },
        }
    }

    fn component(&mut self, ty: ast::Type) -> (Option<BinderId>, RefinedType) {
        match ty {
            ast::Type::BinderType(_) => self.parameter(Some(ty)),
            _ => (None, self.optional_type(Some(ty))),
        }
    }

    fn types(&mut self, types: impl IntoIterator<Item = ast::Type>) -> Vec<RefinedType> {
        types.into_iter().map(|ty| self.optional_type(Some(ty))).collect()
    }

    fn abstracted(
        &mut self,
        range: TextRange,
        base: Kind,
        predicates: Vec<PredicateArgument>,
    ) -> Kind {
        if predicates.is_empty() {
            return base;
        }
        Kind::Abstract { base: self.make_type(range, base).into(), predicates }
    }

    fn promoted(&mut self, ty: Option<ast::Type>, arguments: Vec<ast::Type>) -> Kind {
        let (db, range) =
            (self.context.db, ty.as_ref().map(|it| it.syntax().text_range()).unwrap_or_default());
        let apply = |id, arguments| Kind::Apply {
            head: TypeHead::Promoted(id),
            predicates: Vec::new(),
            arguments,
        };
        match ty {
            Some(ast::Type::NamedType(it)) => {
                match it.name().and_then(|it| self.entity(Namespace::Term, &it)) {
                    Some(Entity::Constructor(id)) => apply(id, self.types(arguments)),
                    _ => Kind::Missing,
                }
            }
            Some(ast::Type::TupleType(it)) => {
                apply(ConstructorId::tuple(db, it.elements().count()), self.types(it.elements()))
            }
            Some(ast::Type::ListType(it)) => {
                let (nil, elements) =
                    (apply(ConstructorId::nil(db), Vec::new()), self.types(it.elements()));
                elements.into_iter().rev().fold(nil, |tail, element| {
                    apply(ConstructorId::cons(db), vec![element, self.make_type(range, tail)])
                })
            }
            ty => self.optional_type(ty).kind,
        }
    }

    fn named_type(
        &mut self,
        name: &ast::Name,
        predicates: Vec<PredicateArgument>,
        arguments: Vec<ast::Type>,
    ) -> Kind {
        let (db, range) = (self.context.db, name.syntax().text_range());
        if is_type_variable(name) {
            let head = TypeHead::Variable(name.text());
            let applied =
                Kind::Apply { head, predicates: Vec::new(), arguments: self.types(arguments) };
            return self.abstracted(range, applied, predicates);
        }
        if arguments.is_empty() && self.binder_named(&name.text()).is_some() {
            return Kind::Value(self.name_term(name, false));
        }
        match self.type_name(name) {
            Some(TypeName::Head(head)) => {
                Kind::Apply { head, predicates, arguments: self.types(arguments) }
            }
            Some(TypeName::Alias(alias)) => {
                let kinds = item_tree(db, alias.file(db)).logic.value_parameters.get(&alias);
                let arguments = arguments.into_iter().enumerate().map(|(index, argument)| {
                    if kinds.and_then(|kinds| kinds.get(index)) != Some(&true) {
                        return self.optional_type(Some(argument));
                    }
                    let value = Kind::Value(self.type_as_term(&argument));
                    self.make_type(argument.syntax().text_range(), value)
                });
                Kind::Alias { alias, predicates, arguments: arguments.collect() }
            }
            None => Kind::Missing,
        }
    }

    /// An alias hides a Haskell type, unless that is a data type from a nearer module of the project.
    fn type_name(&mut self, name: &ast::Name) -> Option<TypeName> {
        let (db, file, path) = (self.context.db, self.context.file, Path::of(name));
        let mut lookup = haskell_name(db, file, Namespace::Type, &path);
        let ty = match lookup {
            Lookup::Found(member) => member.entity.definition(),
            _ => None,
        };
        let is_hidden = |alias: AnnotationId| match ty {
            Some(_) if alias == self.id => true,
            Some(Definition::Type(id)) => {
                !id.file(db).is_library(db)
                    && distance(db, file, id.file(db)) < distance(db, file, alias.file(db))
                    && fragment(db, Item::Type(id))
                        .is_some_and(|it| it.first::<ast::DataDeclaration>().is_some())
            }
            _ => false,
        };
        if let Some(alias) =
            declared(db, file, &path, &[Keyword::TypeAlias]).into_iter().find(|&it| !is_hidden(it))
        {
            self.context.source.mention(name_range(name), Definition::Annotation(alias));
            return Some(TypeName::Alias(alias));
        }
        if lookup == Lookup::Absent
            && crate::extensions(db, file).contains(crate::Extension::DataKinds)
        {
            lookup = haskell_name(db, file, Namespace::Term, &path);
        }
        if lookup == Lookup::Absent {
            return Some(TypeName::Head(TypeHead::Unresolved(path.to_name())));
        }
        Some(TypeName::Head(match self.context.accept(lookup, Namespace::Type, name, &[])? {
            Entity::Type(id) => TypeHead::Type(id),
            Entity::Class(id) => TypeHead::Class(id),
            Entity::Constructor(id) => TypeHead::Promoted(id),
            Entity::Value(_) | Entity::Unknown(_) => TypeHead::Unresolved(path.to_name()),
        }))
    }

    fn infix_type(&mut self, infix: &ast::InfixType) -> RefinedType {
        let (db, file, range) = (self.context.db, self.context.file, infix.syntax().text_range());
        let (mut chain, mut operators) = (Vec::new(), infix.operators());
        for operand in infix.operands() {
            chain.push(Element::Operand(self.optional_type(Some(operand))));
            chain.extend(operators.next().map(|name| {
                let fixity = logic_fixity(db, file, &name.text())
                    .or(self.context.fixity(Namespace::Type, &name));
                Element::Infix(name, fixity.unwrap_or_default())
            }));
        }
        let ty = group(chain).fold(|left, operator, right| {
            let mut kind = self.named_type(&operator, Vec::new(), Vec::new());
            if let Kind::Apply { arguments, .. } | Kind::Alias { arguments, .. } = &mut kind {
                arguments.extend(left.into_iter().chain([right]));
            }
            self.make_type(range, kind)
        });
        ty.unwrap_or_else(|| self.make_type(range, Kind::Missing))
    }
}

enum TypeName {
    Head(TypeHead),
    Alias(AnnotationId),
}
