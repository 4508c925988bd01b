//! Lowers the refinement types that apply a name: a type, a type variable or an alias.

use syntax::TextRange;
use syntax::ast::{self, AstNode};

use super::lower::AnnotationLowering;
use super::names::{declared, distance, haskell_name, logic_fixity};
use super::reach::Reach;
use crate::lower::operators::{Element, group};
use crate::module::fragment::fragment;
use crate::module::items::item_tree;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::Lookup;
use crate::source_map::name_range;
use crate::{
    AnnotationId, BinderId, BuiltinType, ConstructorId, Definition, Item, Keyword,
    PredicateArgument, RefinedType, RefinedTypeKind, TypeHead, visible_modules,
};

type Kind = RefinedTypeKind;

impl AnnotationLowering<'_> {
    /// Lowers `head <predicates> arguments`, taking further ones from within `head`.
    pub(super) fn application(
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
            ast::Type::ApplicationType(application) => {
                let visible = application
                    .arguments()
                    .filter(|argument| !matches!(argument, ast::Type::KindArgument(_)));
                let arguments = visible.chain(arguments).collect();
                application.function().map_or(Kind::Missing, |function| {
                    self.application(function, predicates, arguments)
                })
            }
            ast::Type::AbstractedType(abstracted) => {
                let written = abstracted
                    .arguments()
                    .filter_map(|argument| self.predicate_argument(&argument))
                    .collect();
                let inner = abstracted
                    .ty()
                    .map_or(Kind::Missing, |base| self.application(base, written, arguments));
                self.abstracted(range, inner, predicates)
            }
            ast::Type::NamedType(named) => match named.name() {
                Some(name) => self.named_type(&name, predicates, arguments),
                None => Kind::Missing,
            },
            ast::Type::PromotedType(promoted) => self.promoted(promoted.ty(), arguments),
            ast::Type::ListType(list) => {
                builtin(self, BuiltinType::List, predicates, list.elements().collect())
            }
            ast::Type::TupleType(tuple)
                if tuple.elements().any(|element| matches!(element, ast::Type::BinderType(_))) =>
            {
                let fields = self.within(range, |this| {
                    tuple.elements().map(|element| this.component(element)).collect()
                });
                self.abstracted(range, Kind::DependentTuple(fields), predicates)
            }
            ast::Type::TupleType(tuple) => {
                let make =
                    if tuple.is_unboxed() { BuiltinType::UnboxedTuple } else { BuiltinType::Tuple };
                builtin(
                    self,
                    make(tuple.elements().count()),
                    predicates,
                    tuple.elements().collect(),
                )
            }
            ast::Type::ParenthesizedType(parenthesized) if is_applied => parenthesized
                .ty()
                .map_or(Kind::Missing, |inner| self.application(inner, predicates, arguments)),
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
            (self.context.db, ty.as_ref().map(|ty| ty.syntax().text_range()).unwrap_or_default());
        let apply = |id, arguments| Kind::Apply {
            head: TypeHead::Promoted(id),
            predicates: Vec::new(),
            arguments,
        };
        match ty {
            Some(ast::Type::NamedType(named)) => {
                match named.name().and_then(|name| self.entity(Namespace::Term, &name)) {
                    Some(Entity::Constructor(id)) => apply(id, self.types(arguments)),
                    _ => Kind::Missing,
                }
            }
            Some(ast::Type::TupleType(tuple)) => apply(
                ConstructorId::tuple(db, tuple.elements().count()),
                self.types(tuple.elements()),
            ),
            Some(ast::Type::ListType(list)) => {
                let (nil, elements) =
                    (apply(ConstructorId::nil(db), Vec::new()), self.types(list.elements()));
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
        if name.is_type_variable() {
            let head = TypeHead::Variable(name.text());
            let applied =
                Kind::Apply { head, predicates: Vec::new(), arguments: self.types(arguments) };
            return self.abstracted(range, applied, predicates);
        }
        if arguments.is_empty() && self.binders.named(&name.text()).is_some() {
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
        let is_in_scope = matches!(self.context.lookup(Namespace::Type, &path), Lookup::Found(_));
        let is_eligible = |alias: AnnotationId, reach| match ty {
            Some(_) if alias == self.id => false,
            Some(Definition::Type(id)) if !id.file(db).is_bundled(db) => {
                let is_nearer_data = distance(db, file, id.file(db))
                    < distance(db, file, alias.file(db))
                    && fragment(db, Item::Type(id))
                        .is_some_and(|source| source.first::<ast::DataDeclaration>().is_some());
                // An alias that is visible only through a chain of imports, from a module that
                // cannot see the type, shares its name by accident and does not hide it.
                let is_namesake = is_in_scope
                    && reach >= Reach::Indirect
                    && !alias.file(db).is_bundled(db)
                    && !visible_modules(db, alias.file(db)).contains(&id.file(db));
                !is_nearer_data && !is_namesake
            }
            _ => true,
        };
        let aliases = declared(db, file, &[(&path, Keyword::TypeAlias)], is_eligible);
        if let Some(&alias) = self.unambiguous(name, aliases).first() {
            self.context.source.mention(name_range(name), Definition::Annotation(alias));
            return Some(TypeName::Alias(alias));
        }
        if lookup == Lookup::Absent
            && crate::extensions(db, file).contains(crate::Extension::DataKinds)
        {
            lookup = haskell_name(db, file, Namespace::Term, &path);
        }
        lookup = super::names::or_installed(db, file, Namespace::Type, &path, lookup);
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

    pub(super) fn infix_type(&mut self, infix: &ast::InfixType) -> RefinedType {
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
