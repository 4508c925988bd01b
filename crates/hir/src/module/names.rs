//! Tables from names to the top-level things they stand for.

use std::fmt;

use rustc_hash::FxHashMap;
use syntax::ast;

use crate::{BuiltinType, ClassId, ConstructorId, Db, Definition, Name, TypeId, ValueId};

/// A name as written, with its qualifier.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Path {
    pub(crate) qualifier: Option<Name>,
    pub(crate) name: Name,
}

impl Path {
    pub(crate) fn of(name: &ast::Name) -> Self {
        Self { qualifier: name.qualifier(), name: name.text() }
    }

    pub(crate) fn plain(name: impl Into<Name>) -> Self {
        Self { qualifier: None, name: name.into() }
    }

    pub(crate) fn to_name(&self) -> Name {
        smol_str::format_smolstr!("{self}")
    }
}

impl fmt::Display for Path {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.qualifier {
            Some(qualifier) => write!(formatter, "{qualifier}.{}", self.name),
            None => formatter.write_str(&self.name),
        }
    }
}

/// Variables and constructors are spelled differently, so they share a namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Namespace {
    Term,
    Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Entity {
    Value(ValueId),
    Constructor(ConstructorId),
    Type(TypeId),
    Class(ClassId),
    /// Known to exist, and nothing more: named in the list of an unresolved import, for one.
    Unknown(Namespace),
}

impl Entity {
    pub(crate) fn namespace(self) -> Namespace {
        match self {
            Self::Value(_) | Self::Constructor(_) => Namespace::Term,
            Self::Type(_) | Self::Class(_) => Namespace::Type,
            Self::Unknown(namespace) => namespace,
        }
    }

    pub(crate) fn definition(self) -> Option<Definition> {
        match self {
            Self::Value(id) => Some(Definition::Value(id)),
            Self::Constructor(id) => Some(Definition::Constructor(id)),
            Self::Type(id) => Some(Definition::Type(id)),
            Self::Class(id) => Some(Definition::Class(id)),
            Self::Unknown(_) => None,
        }
    }

    /// What a name with a syntax of its own stands for, such as `(,)` or `:`.
    pub(crate) fn builtin(db: &dyn Db, namespace: Namespace, name: &str) -> Option<Self> {
        let arity = || match name.matches(',').count() {
            0 => 0,
            commas => commas + 1,
        };
        let builtin = match (namespace, name) {
            (Namespace::Term, ":") => return Some(Self::Constructor(ConstructorId::cons(db))),
            (_, "[]") => BuiltinType::List,
            (Namespace::Type, "->") => BuiltinType::Function,
            (Namespace::Type, "~" | "~~") => BuiltinType::Equality,
            _ if name.starts_with("(#") => BuiltinType::UnboxedTuple(arity()),
            _ if name.starts_with('(') => BuiltinType::Tuple(arity()),
            _ => return None,
        };
        let id = builtin.id(db);
        Some(match namespace {
            Namespace::Type => Self::Type(id),
            Namespace::Term => Self::Constructor(ConstructorId::new(db, id, id.name(db).clone())),
        })
    }
}

/// An entity, and the type or class under which import and export lists find it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Member {
    pub(crate) entity: Entity,
    pub(crate) parent: Option<Entity>,
}

impl From<Entity> for Member {
    fn from(entity: Entity) -> Self {
        Self { entity, parent: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Names {
    members: FxHashMap<Name, Vec<Member>>,
    children: FxHashMap<Entity, Vec<(Name, Member)>>,
}

impl Names {
    pub(crate) fn insert(&mut self, name: Name, member: Member) {
        let namesakes = self.members.entry(name.clone()).or_default();
        if namesakes.contains(&member) {
            return;
        }
        namesakes.push(member);
        if let Some(parent) = member.parent {
            self.children.entry(parent).or_default().push((name, member));
        }
    }

    pub(crate) fn get(
        &self,
        namespace: Namespace,
        name: &str,
    ) -> impl Iterator<Item = Member> + use<'_> {
        let namesakes = self.members.get(name).into_iter().flatten().copied();
        namesakes.filter(move |member| member.entity.namespace() == namespace)
    }

    pub(crate) fn count(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn first(&self, namespace: Namespace, name: &str) -> Option<Entity> {
        self.get(namespace, name).next().map(|member| member.entity)
    }

    pub(crate) fn children(&self, parent: Entity) -> &[(Name, Member)] {
        self.children.get(&parent).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Name, Member)> {
        let entries = self.members.iter();
        entries.flat_map(|(name, members)| members.iter().map(move |member| (name, *member)))
    }
}
