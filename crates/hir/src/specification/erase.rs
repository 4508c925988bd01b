//! The Haskell types of what only an annotation declares: the values of a missing module's
//! assumptions, and the signatures and synonyms in `[lq| .. |]`.

use rustc_hash::FxHashMap;

use crate::model::types::unkinded;
use crate::module::collect::collect;
use crate::module::items::item_tree;
use crate::{
    AliasParameter, AnnotationId, BuiltinType, Content, Db, Keyword, Location, Name, Premise,
    RefinedType, RefinedTypeKind, Signature, SourceFile, Type, TypeDeclaration, TypeDefinition,
    TypeHead, TypeId, TypeKind, ValueId, ValueKind, annotation,
};

pub(crate) fn erased_signature(db: &dyn Db, value: ValueId) -> Option<Signature> {
    let is_assumed = value.kind(db) == ValueKind::Assumed;
    (is_assumed || value.kind(db) == ValueKind::Function).then_some(())?;
    let id = namesakes(db, value.file(db), value.name(db)).find(|&id| {
        matches!(id.keyword(db), Keyword::Signature | Keyword::Assume)
            && (is_assumed || is_quoted(db, id))
    })?;
    let Content::Signature(signature) = &annotation(db, id).content else { return None };
    let mut eraser = Eraser { db, expansions: 0, free: Vec::new() };
    let ty = eraser.erase(&signature.ty, &FxHashMap::default());
    Some(Signature { implicit: eraser.free, ty })
}

pub(crate) fn erased_synonym(db: &dyn Db, id: TypeId) -> Option<TypeDeclaration> {
    let alias = namesakes(db, id.file(db), id.name(db))
        .find(|namesake| namesake.keyword(db) == Keyword::TypeAlias)?;
    let Content::TypeAlias { parameters, body } = &annotation(db, alias).content else {
        return None;
    };
    let parameters = parameters.iter().filter_map(|parameter| match parameter {
        AliasParameter::Type(name) => Some(unkinded(name.clone())),
        AliasParameter::Value(_) => None,
    });
    let ty = Eraser { db, expansions: 0, free: Vec::new() }.erase(body, &FxHashMap::default());
    Some(TypeDeclaration {
        parameters: parameters.collect(),
        result_kind: None,
        definition: TypeDefinition::Synonym(ty),
    })
}

fn namesakes<'db>(
    db: &'db dyn Db,
    file: SourceFile,
    name: &str,
) -> impl Iterator<Item = AnnotationId> + use<'db> {
    item_tree(db, file).logic.named(name).iter().copied()
}

#[salsa::tracked(returns(copy))]
fn is_quoted(db: &dyn Db, id: AnnotationId) -> bool {
    collect(db, id.file(db)).subjects.get(&id).is_some_and(|subject| subject.is_quoted)
}

struct Eraser<'db> {
    db: &'db dyn Db,
    expansions: u32,
    free: Vec<Name>,
}

impl Eraser<'_> {
    fn erase(&mut self, ty: &RefinedType, bound: &FxHashMap<Name, Type>) -> Type {
        let location = ty.location;
        let kind = match &ty.kind {
            RefinedTypeKind::Missing | RefinedTypeKind::Value(_) => TypeKind::Missing,
            RefinedTypeKind::Hole => TypeKind::Wildcard,
            RefinedTypeKind::Refined { base, .. } | RefinedTypeKind::Abstract { base, .. } => {
                return self.erase(base, bound);
            }
            RefinedTypeKind::Apply { head, arguments, .. } => {
                let head = self.head(head, bound);
                return self.apply(location, head, arguments.iter(), bound);
            }
            RefinedTypeKind::DependentTuple(fields) => {
                let head = TypeKind::Constructor(BuiltinType::Tuple(fields.len()).id(self.db));
                return self.apply(location, head, fields.iter().map(|(_, ty)| ty), bound);
            }
            RefinedTypeKind::Alias { alias, arguments, .. } => {
                self.expand(*alias, arguments, bound)
            }
            RefinedTypeKind::Function { parameter, result, .. } => TypeKind::Function(
                self.erase(parameter, bound).into(),
                self.erase(result, bound).into(),
            ),
            RefinedTypeKind::Forall { variables, body, .. } => {
                let mut bound = bound.clone();
                let variable =
                    |name: &Name| Type { location, kind: TypeKind::Variable(name.clone()) };
                bound.extend(variables.iter().map(|name| (name.clone(), variable(name))));
                let parameters = variables.iter().cloned().map(unkinded).collect();
                TypeKind::Forall(parameters, self.erase(body, &bound).into())
            }
            RefinedTypeKind::Qualified { context, body } => {
                let classes = context.iter().filter_map(|premise| match premise {
                    Premise::Class(class) => Some(self.erase(class, bound)),
                    Premise::Bound { .. } | Premise::Subtyping { .. } => None,
                });
                TypeKind::Qualified(classes.collect(), self.erase(body, bound).into())
            }
        };
        Type { location, kind }
    }

    fn head(&mut self, head: &TypeHead, bound: &FxHashMap<Name, Type>) -> TypeKind {
        match head {
            TypeHead::Variable(name) => {
                bound.get(name).map(|ty| ty.kind.clone()).unwrap_or_else(|| {
                    if !self.free.contains(name) {
                        self.free.push(name.clone());
                    }
                    TypeKind::Variable(name.clone())
                })
            }
            TypeHead::Type(id) => TypeKind::Constructor(*id),
            TypeHead::Class(id) => TypeKind::Class(*id),
            TypeHead::Promoted(id) => TypeKind::Promoted(*id),
            TypeHead::Unresolved(_) => TypeKind::Missing,
        }
    }

    fn apply<'a>(
        &mut self,
        location: Location,
        head: TypeKind,
        arguments: impl Iterator<Item = &'a RefinedType>,
        bound: &FxHashMap<Name, Type>,
    ) -> Type {
        arguments.fold(Type { location, kind: head }, |function, argument| Type {
            location,
            kind: TypeKind::Apply(function.into(), self.erase(argument, bound).into()),
        })
    }

    fn expand(
        &mut self,
        alias: AnnotationId,
        arguments: &[RefinedType],
        bound: &FxHashMap<Name, Type>,
    ) -> TypeKind {
        self.expansions += 1;
        match &annotation(self.db, alias).content {
            Content::TypeAlias { parameters, body }
                if self.expansions <= limits::size::ALIASES
                    && parameters.len() == arguments.len() =>
            {
                let types = parameters.iter().zip(arguments).filter_map(|(parameter, argument)| {
                    match parameter {
                        AliasParameter::Type(name) => {
                            Some((name.clone(), self.erase(argument, bound)))
                        }
                        AliasParameter::Value(_) => None,
                    }
                });
                let types = types.collect();
                self.erase(body, &types).kind
            }
            _ => TypeKind::Missing,
        }
    }
}
