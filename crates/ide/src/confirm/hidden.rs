//! Failing inputs that only the function's own module can write.
//!
//! A module that exports `Stack` without its constructor may never build `Stack []`. The run still
//! fails, but what is missing is more likely an invariant than a test.

use hir::{Db, Name, SourceFile, TypeId};
use syntax::ast::{self, AstNode};
use syntax::{ParseOptions, SyntaxKind, SyntaxNode};

use crate::{FailingCall, tree};

pub(super) fn note_constructor(db: &dyn Db, module: SourceFile, call: &mut FailingCall) {
    let hidden = hidden_constructors(db, module).unwrap_or_default();
    let is_used = |name: &&Name| call.arguments.iter().any(|argument| mentions(argument, name));
    if let Some(name) = hidden.iter().find(is_used) {
        call.uses_hidden_constructor = true;
        call.account += &format!(
            "; `{name}` is not exported, so other modules may be unable to make this call"
        );
    }
}

/// `None` if the module exports all that it defines.
fn hidden_constructors(db: &dyn Db, module: SourceFile) -> Option<Vec<Name>> {
    let header = ast::SourceFile::cast(tree::root(db, module))?.header()?;
    let mut entities = Vec::new();
    for entry in header.exports()?.entries() {
        match entry {
            ast::EntityEntry::Entity(entity) => entities.push(entity),
            ast::EntityEntry::ModuleExport(export) => {
                (export.name()?.syntax().text() != header.name()?.syntax().text()).then_some(())?;
            }
        }
    }
    let is_exported = |ty: TypeId, constructor: &Name| {
        entities.iter().any(|entity| {
            let is_named = |wanted| entity.name().is_some_and(|name| spells(name.syntax(), wanted));
            let Some(members) = entity.members() else {
                return entity.is_pattern() && is_named(constructor);
            };
            is_named(ty.name(db))
                && (members.has_wildcard()
                    || members.names().any(|member| spells(member.syntax(), constructor)))
        })
    };
    let constructors = hir::types(db, module).iter().flat_map(|&ty| {
        let names = types::data_info(db, ty).constructors.iter().map(|id| id.name(db));
        names.filter(move |name| !is_exported(ty, name))
    });
    Some(constructors.cloned().collect())
}

/// A string or a type annotation in the expression does not count.
fn mentions(expression: &str, constructor: &str) -> bool {
    let root = syntax::parse(&format!("_ = {expression}"), ParseOptions::default()).syntax();
    let mut names = root.descendants().filter(|node| node.kind() == SyntaxKind::Name);
    names.any(|name| {
        name.parent().is_some_and(|parent| parent.kind() != SyntaxKind::NamedType)
            && spells(&name, constructor)
    })
}

/// Parentheses, backquotes and a qualifier aside.
fn spells(name: &SyntaxNode, wanted: &str) -> bool {
    tree::tokens(name).any(|token| {
        let qualifier = token.text().strip_suffix(wanted);
        qualifier.is_some_and(|qualifier| qualifier.is_empty() || qualifier.ends_with('.'))
    })
}
