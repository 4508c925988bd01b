//! Reads off the Haskell type that an annotation writes. Each hole becomes a variable of its own.

use hir::{
    AliasParameter, AnnotationId, BuiltinType, Content, KnownType, Location, Name, RefinedType,
    RefinedTypeKind, TermKind, TypeDefinition, TypeHead, TypeId,
};
use rustc_hash::FxHashMap;
use types::{Type, TypeLiteral, TypeVariable};

use super::{Binding, Elaborator, FrameId};
use crate::failure::{Failure, Result, count};

/// The name of the variables that stand for holes.
const HOLE: &str = "_";

#[derive(Default)]
pub(super) struct Variables {
    /// The variable that each hole, and each name bound by a `forall`, was given.
    known: FxHashMap<(FrameId, Location, Name), TypeVariable>,
    quantified: Vec<(FrameId, TypeVariable)>,
    last: FxHashMap<Name, TypeVariable>,
}

impl Variables {
    pub(super) fn fresh(&mut self, name: &Name) -> TypeVariable {
        let last =
            self.last.entry(name.clone()).or_insert_with(|| TypeVariable::named(name.clone()));
        *last = last.avoiding(|candidate| candidate == last);
        last.clone()
    }

    fn at(&mut self, frame: FrameId, location: Location, name: &Name) -> TypeVariable {
        let key = (frame, location, name.clone());
        let variable = self.known.get(&key).cloned().unwrap_or_else(|| self.fresh(name));
        self.known.entry(key).or_insert(variable).clone()
    }

    pub(super) fn hole(&mut self, frame: FrameId, location: Location) -> TypeVariable {
        self.at(frame, location, &Name::new_static(HOLE))
    }

    pub(super) fn named(&self, frame: FrameId, name: &Name) -> TypeVariable {
        let mut quantified = self.quantified.iter().rev();
        let bound = quantified.find(|(owner, variable)| *owner == frame && variable.name() == name);
        bound.map_or_else(|| TypeVariable::named(name.clone()), |(_, variable)| variable.clone())
    }
}

pub(super) fn is_hole(variable: &TypeVariable) -> bool {
    variable.name() == HOLE
}

/// What the head of a type application turns out to be.
pub(super) enum Head<'db> {
    /// The argument for a type parameter of an alias.
    Argument(&'db RefinedType, FrameId),
    Constructor(TypeId),
    Other(Type),
}

/// One use of a type alias.
pub(super) struct Expansion<'db> {
    pub(super) frame: FrameId,
    pub(super) parameters: &'db [AliasParameter],
    pub(super) body: &'db RefinedType,
    /// The arguments beyond the parameters.
    pub(super) extra: &'db [RefinedType],
}

impl<'db> Elaborator<'db> {
    /// The type over the annotation's own variables.
    pub(crate) fn written(&mut self, ty: &'db RefinedType, frame: FrameId) -> Result<Type> {
        self.visit(|this| this.written_unguarded(ty, frame))
    }

    /// The type over the variables of the Haskell type that the annotation is aligned with.
    pub(crate) fn haskell_type(&mut self, ty: &'db RefinedType, frame: FrameId) -> Result<Type> {
        let written = self.written(ty, frame)?;
        Ok(self.resolve(&written))
    }

    pub(super) fn resolve(&self, written: &Type) -> Type {
        types::normalize(self.db, self.module(), &written.substitute(&self.alignment))
    }

    fn written_unguarded(&mut self, ty: &'db RefinedType, frame: FrameId) -> Result<Type> {
        match &ty.kind {
            RefinedTypeKind::Missing => Err(Failure::Inherited),
            RefinedTypeKind::Hole => Ok(Type::variable(self.variables.hole(frame, ty.location))),
            RefinedTypeKind::Apply { head, predicates, arguments } => {
                let arguments = self.all_written(arguments, frame)?;
                let applied = match self.head(head, ty.location, frame)? {
                    Head::Argument(argument, caller) => {
                        apply(self.written(argument, caller)?, arguments)
                    }
                    Head::Constructor(id) => {
                        self.apply_constructor(id, arguments, ty.location, frame)?
                    }
                    Head::Other(head) => apply(head, arguments),
                };
                self.note_predicate_uses(&applied, predicates, frame);
                Ok(applied)
            }
            RefinedTypeKind::Alias { alias, arguments, .. } => {
                let expansion = self.expand(*alias, arguments, ty.location, frame)?;
                let body = self.written(expansion.body, expansion.frame)?;
                Ok(apply(body, self.all_written(expansion.extra, frame)?))
            }
            RefinedTypeKind::Value(term) => match &term.kind {
                TermKind::Literal(hir::Literal::Integer(number)) => {
                    Ok(Type::literal(TypeLiteral::Natural(number.clone())))
                }
                TermKind::Literal(hir::Literal::String(text)) => {
                    Ok(Type::literal(TypeLiteral::Symbol(text.as_str().into())))
                }
                TermKind::Missing => Err(Failure::Inherited),
                _ => Err(self.malformed(
                    frame,
                    ty.location,
                    "a type is needed here, not an expression".into(),
                )),
            },
            RefinedTypeKind::DependentTuple(parts) => {
                let parts = parts.iter().map(|(_, part)| self.written(part, frame));
                let parts = parts.collect::<Result<Vec<_>>>()?;
                Ok(Type::data(BuiltinType::Tuple(parts.len()).id(self.db), parts))
            }
            RefinedTypeKind::Function { parameter, result, .. } => {
                Ok(Type::function(self.written(parameter, frame)?, self.written(result, frame)?))
            }
            RefinedTypeKind::Refined { base: inner, .. }
            | RefinedTypeKind::Abstract { base: inner, .. }
            | RefinedTypeKind::Qualified { body: inner, .. } => self.written(inner, frame),
            RefinedTypeKind::Forall { variables, body, .. } => {
                self.quantifying(variables, ty.location, frame, |this| this.written(body, frame))
            }
        }
    }

    fn all_written(&mut self, types: &'db [RefinedType], frame: FrameId) -> Result<Vec<Type>> {
        self.as_arguments(|this| types.iter().map(|ty| this.written(ty, frame)).collect())
    }

    /// Visits the arguments of a type, which may be classes.
    pub(super) fn as_arguments<T>(&mut self, visit: impl FnOnce(&mut Self) -> T) -> T {
        self.enclosing_applications += 1;
        let result = visit(self);
        self.enclosing_applications -= 1;
        result
    }

    /// Visits the scope of the `forall` at `location`.
    pub(super) fn quantifying<T>(
        &mut self,
        names: &[Name],
        location: Location,
        frame: FrameId,
        visit: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.variables.quantified.len();
        for name in names {
            let variable = self.variables.at(frame, location, name);
            self.variables.quantified.push((frame, variable));
        }
        let result = visit(self);
        self.variables.quantified.truncate(outer);
        result
    }

    pub(super) fn head(
        &self,
        head: &TypeHead,
        location: Location,
        frame: FrameId,
    ) -> Result<Head<'db>> {
        let current = &self.frames[frame.0];
        match head {
            TypeHead::Variable(name) => {
                let argument =
                    current.type_arguments.iter().find(|(parameter, _)| *parameter == name);
                let variable = || Head::Other(Type::variable(self.variables.named(frame, name)));
                Ok(match (argument, current.caller) {
                    (Some((_, argument)), Some((caller, _))) => Head::Argument(argument, caller),
                    _ => self.sort_named(name).map_or_else(variable, Head::Constructor),
                })
            }
            TypeHead::Type(id) => Ok(Head::Constructor(*id)),
            TypeHead::Promoted(id) => Ok(Head::Other(Type::literal(TypeLiteral::Constructor(*id)))),
            // As in `Dict (Show a)`.
            TypeHead::Class(class) if self.enclosing_applications > 0 => {
                Ok(Head::Other(Type::literal(TypeLiteral::Class(*class))))
            }
            TypeHead::Class(class) => {
                let message = format!("`{}` is a class, not a type", class.name(self.db));
                Err(self.malformed(frame, location, message))
            }
            TypeHead::Unresolved(name) => (self.sort_named(name).map(Head::Constructor))
                .ok_or_else(|| self.unknown_name(frame, location, "the type ", name)),
        }
    }

    /// The Haskell type for a sort as the solver spells it.
    fn sort_named(&self, name: &str) -> Option<TypeId> {
        use hir::Keyword::{ClassMeasure, InstanceMeasure, Measure};
        let known = match name {
            "int" => KnownType::Int,
            "real" => KnownType::Double,
            "bool" => KnownType::Bool,
            "Prop"
                if matches!(self.id.keyword(self.db), Measure | ClassMeasure | InstanceMeasure) =>
            {
                KnownType::Bool
            }
            "Set_Set" => KnownType::Set,
            "List" if self.id.keyword(self.db) == hir::Keyword::Qualifier => {
                return Some(BuiltinType::List.id(self.db));
            }
            _ => return None,
        };
        Some(known.id(self.db))
    }

    pub(super) fn apply_constructor(
        &self,
        id: TypeId,
        arguments: Vec<Type>,
        location: Location,
        frame: FrameId,
    ) -> Result<Type> {
        let db = self.db;
        let (needed, given) = (hir::type_declaration(db, id).parameters.len(), arguments.len());
        let wrong_arity =
            |needed| Err(self.wrong_arity(frame, location, id.name(db), needed, given));
        let ty = match &hir::type_declaration(db, id).definition {
            _ if id.builtin(db) == Some(BuiltinType::Function) => apply(Type::arrow(), arguments),
            TypeDefinition::Synonym(_) | TypeDefinition::Family { .. } if given < needed => {
                return wrong_arity(needed);
            }
            TypeDefinition::Synonym(_) => {
                let synonym = types::synonym(db, id).ok_or(Failure::Inherited)?;
                let instance = types::Substitution::new(&synonym.parameters, &arguments);
                apply(synonym.body.substitute(&instance), arguments[needed..].to_vec())
            }
            TypeDefinition::Family { .. } => {
                apply(Type::family(id, arguments[..needed].to_vec()), arguments[needed..].to_vec())
            }
            TypeDefinition::Data(_) if given > types::data_info(db, id).parameters.len() => {
                return wrong_arity(types::data_info(db, id).parameters.len());
            }
            TypeDefinition::Data(_) | TypeDefinition::DataFamily => Type::data(id, arguments),
            TypeDefinition::Missing => Type::error(),
        };
        if ty.contains_error() { Err(Failure::Inherited) } else { Ok(ty) }
    }

    pub(super) fn wrong_arity(
        &self,
        frame: FrameId,
        location: Location,
        name: &str,
        needed: usize,
        given: usize,
    ) -> Failure {
        let message = format!("`{name}` takes {}, but is given {given}", count(needed, "argument"));
        self.malformed(frame, location, message)
    }

    pub(super) fn expand(
        &mut self,
        alias: AnnotationId,
        arguments: &'db [RefinedType],
        location: Location,
        caller: FrameId,
    ) -> Result<Expansion<'db>> {
        let Content::TypeAlias { parameters, body } = &hir::annotation(self.db, alias).content
        else {
            return Err(Failure::Inherited);
        };
        let Some(extra) = arguments.get(parameters.len()..) else {
            let name = alias.name(self.db);
            return Err(self.wrong_arity(
                caller,
                location,
                name,
                parameters.len(),
                arguments.len(),
            ));
        };
        if let Some(&frame) = self.opened.get(&(caller, location)) {
            return Ok(Expansion { frame, parameters, body, extra });
        }
        let frame = self.open_alias(alias, caller, location)?;
        for (parameter, argument) in parameters.iter().zip(arguments) {
            match (parameter, &argument.kind) {
                (AliasParameter::Type(name), _) => {
                    self.frames[frame.0].type_arguments.push((name, argument))
                }
                (AliasParameter::Value(binder), RefinedTypeKind::Value(term)) => {
                    self.bindings.insert((frame, *binder), Binding::Argument(term, caller));
                }
                (AliasParameter::Value(_), RefinedTypeKind::Missing) => {
                    return Err(Failure::Inherited);
                }
                (AliasParameter::Value(binder), _) => {
                    let (alias, parameter) =
                        (alias.name(self.db), self.binder_name(frame, *binder));
                    let message =
                        format!("`{alias}` needs an expression for `{parameter}`, not a type");
                    return Err(self.malformed(caller, argument.location, message));
                }
            }
        }
        self.opened.insert((caller, location), frame);
        Ok(Expansion { frame, parameters, body, extra })
    }
}

fn apply(head: Type, arguments: Vec<Type>) -> Type {
    arguments.into_iter().fold(head, |head, argument| head.apply(argument))
}
