//! From the syntax of one item to its resolved, span-free value.

mod arrows;
mod bindings;
pub(crate) mod body;
pub(crate) mod classes;
mod comprehensions;
pub(crate) mod data;
mod expression;
pub(crate) mod families;
mod generated;
mod implicit;
mod local_scope;
pub(crate) mod operators;
pub(crate) mod pattern;
mod records;
mod recursion;
pub(crate) mod signature;
mod statements;
mod sums;
mod synonym_expansion;
mod synonym_fields;
pub(crate) mod synonyms;
mod type_arguments;
mod type_variables;
pub(crate) mod types;

use std::sync::Arc;

use syntax::ast::{self, AstNode};
use syntax::{LiteralValue, TextRange};

use self::type_variables::TypeVariables;
use crate::installed::original;
use crate::module::fragment::{Fragment, fragment};
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::imports::scope;
use crate::module::scope::{Lookup, Scope, ambiguous};
use crate::source_map::{SourceMap, name_range};
use crate::{
    ClassId, Code, Db, Extension, Fixity, Item, Literal, Location, Name, Problem, ProblemKind,
    SourceFile,
};

/// An item's value and its source map. A second query returns only the value, so an edit that just
/// moves text invalidates nothing that depends on it.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Lowered<T> {
    pub(crate) value: Arc<T>,
    pub(crate) source: SourceMap,
    pub(crate) is_complete: bool,
}

impl<T> Lowered<T> {
    /// For an item that has no syntax.
    pub(crate) fn constant(value: T) -> Self {
        Self { value: Arc::new(value), source: SourceMap::default(), is_complete: true }
    }
}

/// What the lowering of every kind of item needs.
pub(crate) struct Lowering<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) item: Item,
    pub(crate) file: SourceFile,
    pub(crate) scope: &'db Scope,
    pub(crate) fragment: &'db Fragment,
    pub(crate) source: SourceMap,
    pub(crate) is_complete: bool,
    /// Set after an error that would make later ones false, such as a syntax error.
    is_quiet: bool,
    type_variables: TypeVariables,
    /// Set within a signature, which quantifies over the variables of kinds too.
    is_in_signature: bool,
    /// The class of the instance around an equation. Its families need not be in scope.
    instance_class: Option<ClassId>,
}

impl<'db> Lowering<'db> {
    /// `None` if the item has no syntax.
    pub(crate) fn new(db: &'db dyn Db, item: Item) -> Option<Self> {
        let (file, fragment) = (item.file(db), fragment(db, item)?);
        Some(Self {
            db,
            item,
            file,
            scope: scope(db, file),
            fragment,
            source: SourceMap::default(),
            is_complete: !fragment.is_broken,
            is_quiet: fragment.is_broken,
            type_variables: TypeVariables::default(),
            is_in_signature: false,
            instance_class: None,
        })
    }

    pub(crate) fn finish<T>(self, value: T) -> Lowered<T> {
        Lowered { value: Arc::new(value), source: self.source, is_complete: self.is_complete }
    }

    pub(crate) fn has(&self, extension: Extension) -> bool {
        crate::extensions(self.db, self.file).contains(extension)
    }

    pub(crate) fn location(&mut self, range: TextRange) -> Location {
        self.source.part(self.item, range)
    }

    pub(crate) fn report(&mut self, problem: Problem) {
        self.is_complete = false;
        if !self.is_quiet {
            self.source.problems.push(problem);
        }
    }

    pub(crate) fn error(&mut self, range: TextRange, code: Code, message: impl Into<String>) {
        let kind = match (self.item, code) {
            (Item::Annotation(_), _) => ProblemKind::Spec,
            (_, Code::Syntax | Code::Fixity) => ProblemKind::Syntax,
            _ => ProblemKind::Name,
        };
        let location = self.location(range);
        self.report(Problem::new(location, kind, code, message));
    }

    pub(crate) fn unsupported(&mut self, range: TextRange, message: &str) {
        let location = self.location(range);
        self.report(Problem::unsupported(location, message));
    }

    /// Looks a name up without reporting or recording anything.
    pub(crate) fn lookup(&self, namespace: Namespace, path: &Path) -> Lookup {
        match Entity::builtin(self.db, namespace, &path.name) {
            Some(entity) => Lookup::Found(entity.into()),
            None if self.file.is_installed(self.db) => {
                original(self.db, self.file, namespace, path).map_or(Lookup::Unknown, Lookup::Found)
            }
            // Most names in an annotation belong to the logic, so do not start GHC to look for them
            // in installed modules.
            None if matches!(self.item, Item::Annotation(_)) => {
                self.scope.lookup(namespace, path).without_hidden_fields(self.db)
            }
            None => self.scope.resolve(self.db, namespace, path),
        }
    }

    /// Resolves a top-level name in code, and reports it if that fails.
    fn resolve(&mut self, namespace: Namespace, name: &ast::Name) -> Option<Entity> {
        let lookup = self.lookup(namespace, &Path::of(name));
        self.accept(lookup, namespace, name, &[])
    }

    /// Records the outcome of a look-up as a use or a problem. `nearby` holds names to suggest.
    pub(crate) fn accept(
        &mut self,
        lookup: Lookup,
        namespace: Namespace,
        name: &ast::Name,
        nearby: &[Name],
    ) -> Option<Entity> {
        if let Lookup::Found(member) = lookup {
            if let Some(definition) = member.entity.definition() {
                self.source.mention(name_range(name), definition);
            }
            return Some(member.entity);
        }
        self.is_complete = false;
        let is_annotation = matches!(self.item, Item::Annotation(_));
        let kind = if is_annotation { ProblemKind::Spec } else { ProblemKind::Name };
        let (path, location) = (Path::of(name), self.location(name.syntax().text_range()));
        let problem = match lookup {
            Lookup::Ambiguous(entities) => ambiguous(self.db, location, kind, &path, &entities),
            Lookup::Absent => {
                self.scope.absent(location, kind, namespace, &path, nearby.iter().map(Name::as_str))
            }
            Lookup::Unknown if self.scope.is_unreadable(self.db, namespace, &path) => {
                let message = format!(
                    "the checker cannot use the installed declaration of `{path}`, so what uses \
                     it is not checked"
                );
                Problem::unsupported(location, message)
            }
            Lookup::Found(_) | Lookup::Unknown => return None,
        };
        self.report(problem);
        None
    }

    /// The fixity of a top-level operator. An unresolved one has the default.
    pub(crate) fn fixity(&self, namespace: Namespace, name: &ast::Name) -> Option<Fixity> {
        let Lookup::Found(member) = self.lookup(namespace, &Path::of(name)) else { return None };
        Some(crate::fixity(self.db, &member.entity.definition()?))
    }

    pub(crate) fn literal(&mut self, literal: &ast::Literal) -> Option<Literal> {
        let value = literal.value().map(|value| match value {
            LiteralValue::Integer(number) => Some(Literal::Integer(number)),
            LiteralValue::Rational(number)
                if number.is_integer()
                    && literal.magic_hashes() == 0
                    && self.has(Extension::NumDecimals) =>
            {
                Some(Literal::Integer(number.to_integer()))
            }
            LiteralValue::Rational(number) => Some(Literal::Rational(number)),
            LiteralValue::Character(code) => char::from_u32(code).map(Literal::Char),
            // The lexer maps surrogates to these code points, as a `char` cannot hold one.
            LiteralValue::String(text) if text.chars().any(|moved| moved >= '\u{10F800}') => None,
            LiteralValue::String(text) => Some(Literal::String(text)),
        });
        let Some(Some(value)) = value else {
            self.unsupported(literal.syntax().text_range(), "this literal is not supported");
            return None;
        };
        let unbox = |literal, _| Literal::Unboxed(Box::new(literal));
        Some((0..literal.magic_hashes()).fold(value, unbox))
    }
}
